package org.auscult.ui.annotate;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.auscult.model.Family;
import org.auscult.ui.shell.Parts;

/** How many proposals are left, the buttons that decide on them, what learning did to them, and the filter. */
final class ProposalPanel extends VBox {
    private final Desk desk;

    ProposalPanel(Desk desk, ProposalActions actions, BreathActions breaths, AdaptationActions adaptation) {
        this.desk = desk;
        getStyleClass().add("padded");
        visibleProperty().bind(desk.when(terms -> !terms.showsProposals()).map(hidden -> !hidden));
        managedProperty().bind(visibleProperty());
        Label count = new Label();
        count.setId("proposals-left");
        count.getStyleClass().add("pane-title");
        count.textProperty()
                .bind(desk.observe(
                        state -> state.summary(desk.expected().listening().get())));

        Label news = new Label();
        news.setId("learned");
        news.getStyleClass().add(Styles.ACCENT);
        news.textProperty().bind(desk.observe(AdaptationActions::line));

        CheckBox withdrawn = adaptation.showWithdrawn.checkBox("");
        withdrawn
                .textProperty()
                .bind(desk.observe(state -> state.withdrawn().isEmpty()
                        ? "Withdrawn"
                        : "Withdrawn (" + state.withdrawn().size() + ")"));

        getChildren()
                .addAll(
                        count,
                        buttons(actions, breaths),
                        news,
                        Parts.row(10, adaptation.learn.checkBox("Learn from me"), withdrawn),
                        breaths.byBreath.checkBox("Breath by breath  Shift+B"),
                        scoreSlider(desk.filter()),
                        families(desk.filter()));
    }

    private Node buttons(ProposalActions proposals, BreathActions breaths) {
        ObservableValue<Boolean> byBreath = desk.observe(DeskState::isByBreath);
        ObservableValue<Boolean> forBreath = desk.observe(BreathActions::answersForBreath);
        ButtonBase nothing = breaths.nothing.button("");
        nothing.textProperty()
                .bind(desk.observe(state -> state.markedInBreath().isEmpty() ? "Nothing  X" : "No more  X"));
        ButtonBase accept = proposals.accept.button("Accept  A");
        ButtonBase confirm = breaths.confirm.button("Confirm  A");
        accept.getStyleClass().add(Styles.ACCENT);
        confirm.getStyleClass().add(Styles.ACCENT);
        HBox row = new HBox(
                4,
                either(byBreath, breaths.previous.iconButton(), proposals.previous.iconButton()),
                either(forBreath, confirm, accept),
                either(forBreath, nothing, proposals.reject.button("Reject  X")),
                either(byBreath, breaths.next.iconButton(), proposals.next.iconButton()));
        row.getChildren().subList(1, 3).forEach(answer -> HBox.setHgrow(answer, Priority.ALWAYS));
        row.setAlignment(Pos.CENTER);
        return row;
    }

    /** Two buttons in one place, of which the first shows while the condition holds. */
    private static Node either(ObservableValue<Boolean> condition, ButtonBase then, ButtonBase otherwise) {
        then.visibleProperty().bind(condition);
        otherwise.visibleProperty().bind(then.visibleProperty().not());
        for (ButtonBase button : List.of(then, otherwise)) {
            Parts.collapsing(button).setMaxWidth(Double.MAX_VALUE);
        }
        return new StackPane(then, otherwise);
    }

    Desk desk() {
        return desk;
    }

    private static Node scoreSlider(ProposalFilter filter) {
        Slider slider = new Slider(0, 1, 0);
        slider.setId("least-score");
        slider.setBlockIncrement(0.05);
        slider.getStyleClass().add(Styles.SMALL);
        slider.setAccessibleText("Hide proposals with a score below");
        slider.valueProperty().bindBidirectional(filter.leastScore());
        HBox.setHgrow(slider, Priority.ALWAYS);
        Label caption = new Label();
        caption.setMinWidth(USE_PREF_SIZE);
        caption.textProperty().bind(filter.leastScore().asString(Locale.ROOT, "Hide scores below %.2f"));
        HBox row = new HBox(8, caption, slider);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private static Node families(ProposalFilter filter) {
        HBox row = new HBox(10);
        for (Family family : ProposalFilter.FAMILIES) {
            CheckBox box = new CheckBox(
                    switch (family) {
                        case PHASE -> "Phases";
                        case CONTINUOUS -> "Wheezes";
                        default -> "Crackles";
                    });
            box.setAccessibleText("Propose " + box.getText());
            box.selectedProperty().bindBidirectional(filter.wanted(family));
            row.getChildren().add(box);
        }
        return row;
    }
}
