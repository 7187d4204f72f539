package org.auscult.ui.compare;

import java.util.List;
import java.util.function.Predicate;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;

/** A box to tick for each rater. */
final class RaterBoxes extends FlowPane {
    private final List<CheckBox> boxes;

    RaterBoxes(List<String> names, Predicate<String> ticked) {
        super(12, 6);
        boxes = names.stream().map(CheckBox::new).toList();
        for (CheckBox box : boxes) {
            box.setMnemonicParsing(false);
            box.setSelected(ticked.test(box.getText()));
        }
        getChildren().addAll(boxes);
        setPrefWrapLength(360);
    }

    List<String> chosen() {
        return boxes.stream()
                .filter(CheckBox::isSelected)
                .map(CheckBox::getText)
                .toList();
    }
}
