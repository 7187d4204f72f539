package org.auscult.ui.compare;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.VBox;
import org.auscult.agreement.gold.GoldCandidate;
import org.auscult.model.Wording;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Parts;
import org.auscult.workflow.gold.AdjudicationSheet;

/** The recording's disagreements, and the choices for the one in hand. */
final class DisputePanel extends VBox {
    private static final double WIDTH = 270;

    private final AdjudicationView view;
    private final AdjudicationActions decisions;
    private final Label heading = Dialogs.paragraph("", "pane-title");
    private final ListView<Issue> list =
            Listings.list("Disagreements", "Nothing to settle here. D goes to the next open dispute.", Issue::text);
    private final VBox choices = new VBox(4);
    private final Label provenance = Dialogs.paragraph("", "quiet");
    private boolean following;

    DisputePanel(AdjudicationView view, AdjudicationActions decisions) {
        this.view = view;
        this.decisions = decisions;
        heading.setId("disputes-left");
        provenance.setId("gold-provenance");
        getStyleClass().addAll("padded", "side-pane");
        setPrefWidth(WIDTH);
        setMinSize(WIDTH, 0);
        getChildren()
                .addAll(
                        Parts.row(heading, Parts.gap(), decisions.previous.iconButton(), decisions.next.iconButton()),
                        list,
                        provenance,
                        choices);
        list.getSelectionModel().selectedIndexProperty().subscribe((before, now) -> {
            if (!following && now.intValue() >= 0) {
                view.takeUp(now.intValue());
            }
        });
        view.lanes.subscribe(lanes -> refresh());
        view.place.subscribe(place -> refresh());
        view.timeline.state().chosenProperty().subscribe(mark -> explain());
    }

    private void refresh() {
        List<Issue> issues = view.issues();
        boolean drafted = view.sheet().filter(AdjudicationSheet::hasGold).isPresent();
        long open = issues.stream().filter(Issue::isOpen).count();
        heading.setText(
                view.sheet().isEmpty()
                        ? "Disagreements"
                        : issues.stream().anyMatch(issue -> issue.dispute() != null) || drafted && open == 0
                                ? Wording.count(open, "open dispute")
                                : Wording.count(open, "disagreement"));
        following = true;
        if (!issues.equals(list.getItems())) {
            list.getItems().setAll(issues);
        }
        list.getSelectionModel().clearAndSelect(view.place.get());
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && view.issue().isPresent()) {
            flow.scrollTo(view.place.get());
        }
        following = false;
        choices.getChildren().clear();
        RaterLanes lanes = view.lanes.get();
        Issue issue = view.issue().orElse(null);
        if (lanes != null && issue != null && issue.dispute() != null) {
            offer(lanes, issue.candidate());
        } else if (open > 0) {
            choices.getChildren()
                    .add(Dialogs.paragraph(
                            "D plays the next one." + (drafted ? "" : " To settle them, draft the gold."), "quiet"));
        }
        explain();
    }

    private void offer(RaterLanes lanes, GoldCandidate candidate) {
        List<String> raters = lanes.raters();
        for (String rater : raters) {
            int place = raters.indexOf(rater);
            boolean outside = lanes.markedOutsideVote(rater, candidate);
            Button take = new Button(
                    (place < AdjudicationActions.RATER_KEYS ? (place + 1) + "   " : "") + lanes.shownName(rater) + ": "
                            + candidate
                                    .voteOf(rater)
                                    .map(vote -> vote.annotation().label().name())
                                    .orElse(outside ? "not in this vote" : "nothing"));
            take.setDisable(outside);
            take.setMnemonicParsing(false);
            take.setOnAction(event -> decisions.take(place));
            add(take);
        }
        if (!candidate.verdict()) {
            add(decisions.median.button("M   Median bounds"));
            add(decisions.drawAnew.button("N   Draw anew: drag, then N"));
        }
        add(decisions.drop.button("X   Drop it"));
    }

    private void add(ButtonBase button) {
        button.setMaxWidth(Double.MAX_VALUE);
        button.setAlignment(Pos.CENTER_LEFT);
        button.getStyleClass().add("slim");
        choices.getChildren().add(button);
    }

    private void explain() {
        RaterLanes lanes = view.lanes.get();
        provenance.setText(
                lanes == null ? "" : view.chosenGold().map(lanes::provenance).orElse(""));
        provenance.setManaged(!provenance.getText().isEmpty());
    }
}
