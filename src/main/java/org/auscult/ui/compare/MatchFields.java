package org.auscult.ui.compare;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import org.auscult.agreement.MatchRule;
import org.auscult.model.Micros;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Parts;

/** When two raters' marks are the same sound. */
final class MatchFields {
    private static final String OVERLAP = "They overlap by, % of the shorter";
    private static final String ONSET = "Their onsets are within, ms";
    private static final double LONGEST_TOLERANCE_MILLIS = 60_000;

    private final ChoiceBox<String> kind = Form.choice(List.of(OVERLAP, ONSET), title -> title);
    private final TextField amount = new TextField();

    MatchFields(MatchRule initial) {
        kind.setAccessibleText("Marks match if");
        kind.setValue(initial instanceof MatchRule.Onset ? ONSET : OVERLAP);
        amount.setPrefColumnCount(4);
        kind.valueProperty().subscribe(amount::setAccessibleText);
        amount.setText(Form.text(
                initial instanceof MatchRule.Onset onset
                        ? Micros.toMillis(onset.toleranceMicros())
                        : Math.round(1e4 * ((MatchRule.Overlap) initial).shareOfShorter()) / 100.0));
    }

    Node node() {
        return Parts.row(kind, amount);
    }

    MatchRule rule() {
        return kind.getValue().equals(ONSET)
                ? new MatchRule.Onset(Micros.ofMillis(Form.requiredNumber(amount, 0, LONGEST_TOLERANCE_MILLIS)))
                : MatchRule.overlap(Form.requiredNumber(amount, 0, 100) / 100);
    }
}
