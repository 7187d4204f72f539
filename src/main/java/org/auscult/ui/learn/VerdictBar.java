package org.auscult.ui.learn;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.auscult.teach.Outcome;
import org.auscult.ui.shell.Parts;

/** Says how an answer went, and offers what to do about it. */
final class VerdictBar extends HBox {
    private final Label verdict = new Label();
    private final Label summary = Parts.text("");

    VerdictBar(Node... buttons) {
        verdict.setId("verdict");
        verdict.getStyleClass().add(Styles.TITLE_4);
        verdict.setMinWidth(USE_PREF_SIZE);
        summary.setId("verdict-summary");
        summary.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(summary, Priority.ALWAYS);
        getChildren().addAll(verdict, summary);
        getChildren().addAll(buttons);
        say("");
    }

    void say(String text) {
        show("", text, "open");
    }

    void show(Outcome outcome) {
        show(
                outcome.verdict(),
                outcome.summary(),
                outcome.score() == 1 ? "right" : outcome.score() == 0 ? "wrong" : "partly");
    }

    private void show(String headline, String text, String style) {
        verdict.setText(headline);
        Parts.showIf(verdict, !headline.isEmpty());
        summary.setText(text);
        getStyleClass().setAll("verdict", style);
    }
}
