package org.auscult.ui.learn;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.auscult.model.Named;
import org.auscult.model.Problem;
import org.auscult.teach.ExerciseKind;
import org.auscult.teach.Help;
import org.auscult.teach.Realism;
import org.auscult.teach.SoundClass;
import org.auscult.teach.Syllabus;
import org.auscult.ui.shell.Form;

/** What a teacher wants in a set. */
final class SetForm extends VBox {
    final TextField title = new TextField("Lung sounds");
    final ChoiceBox<Help> help = Form.choice(List.of(Help.values()), Named::title);

    final ChoiceBox<Realism> level = Form.choice(List.of(Realism.values()), Named::title);

    private final TextField count = new TextField("20");
    private final Map<ExerciseKind, CheckBox> kinds = new EnumMap<>(ExerciseKind.class);
    private final Map<SoundClass, CheckBox> sounds = new EnumMap<>(SoundClass.class);

    SetForm(ObservableValue<Trainee.Shelf> shelf) {
        super(8);
        help.setValue(Help.SPECTROGRAM);
        getChildren()
                .addAll(
                        new Form()
                                .row("Title", title)
                                .row("Exercises", count)
                                .row("Students see", help)
                                .row("Level", level),
                        boxes(List.of(ExerciseKind.drawn()), kinds),
                        new Separator(),
                        boxes(List.of(SoundClass.values()), sounds));
        shelf.subscribe(now -> {
            level.setDisable(now != Trainee.SIMULATOR);
            kinds.forEach(
                    (kind, box) -> offer(box, !now.cases().classesFor(kind).isEmpty()));
            sounds.forEach((sound, box) -> offer(box, kinds.keySet().stream().anyMatch(kind -> now.cases()
                    .classesFor(kind)
                    .contains(sound))));
        });
    }

    private static <T extends Named> Node boxes(List<T> items, Map<T, CheckBox> into) {
        GridPane grid = new GridPane(10, 5);
        for (T item : items) {
            CheckBox box = new CheckBox(item.title());
            box.setMinWidth(150);
            grid.add(box, into.size() % 2, into.size() / 2);
            into.put(item, box);
        }
        return grid;
    }

    private static void offer(CheckBox box, boolean possible) {
        box.setSelected(possible);
        box.setDisable(!possible);
    }

    Syllabus syllabus() {
        return new Syllabus(ticked(kinds), ticked(sounds));
    }

    private static <T> Set<T> ticked(Map<T, CheckBox> boxes) {
        return boxes.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** @throws Problem if it is not a number of exercises */
    int count() {
        return wholeNumber(count, 1, Syllabus.MOST_IN_A_SET);
    }

    /** An empty field is 0. */
    static int wholeNumber(TextField field, int least, int most) {
        double typed = Objects.requireNonNullElse(Form.number(field, least, most), 0.0);
        if (typed < least || typed % 1 != 0) {
            throw new Problem(field.getAccessibleText() + ": give a whole number from " + least + " to " + most + ".");
        }
        return (int) typed;
    }
}
