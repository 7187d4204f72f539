package org.auscult.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.agreement.gold.Dispute;
import org.auscult.model.Annotation;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.LabelStyle;
import org.auscult.model.Problem;
import org.auscult.model.Taxonomy;
import org.auscult.render.timeline.Mark;
import org.auscult.render.timeline.Selection;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Session;
import org.auscult.ui.timeline.TimelineListener;
import org.auscult.workflow.gold.Adjudication;
import org.auscult.workflow.gold.AdjudicationSheet;
import org.kordamp.ikonli.material2.Material2AL;

/** The adjudicator's keys. Each decision goes on to the next open dispute and plays it. */
final class AdjudicationActions implements TimelineListener {
    static final int RATER_KEYS = 9;

    private final Session session;
    private final AdjudicationView view;
    private final Runnable nextRecording;
    private final List<Action> fixed = new ArrayList<>();
    private List<LabelStyle> styles = List.of();
    private List<Action> labelActions = List.of();
    final Action next;
    final Action previous;
    final Action median;
    final Action drawAnew;
    final Action drop;

    /** @param nextRecording opens the next one that has an open dispute */
    AdjudicationActions(Session session, AdjudicationView view, Runnable nextRecording) {
        this.session = session;
        this.view = view;
        this.nextRecording = nextRecording;
        next = add("Next dispute", () -> step(1)).keys("D", "Down").icon(Material2AL.ARROW_FORWARD);
        previous = add("Previous dispute", () -> step(-1)).keys("S", "Up").icon(Material2AL.ARROW_BACK);
        add("Hear it again", () -> view.issue()
                        .filter(issue -> view.timeline.state().focus().isEmpty())
                        .ifPresentOrElse(
                                issue -> view.transport.play(issue.candidate().extent()), view.transport::playFocus))
                .keys("R");
        median = add("Take the median bounds", () -> settle((work, dispute) -> work.takeMedian(dispute, null)))
                .keys("M")
                .startingSection();
        drawAnew = add("Take my selection as the bounds", this::drawAnew).keys("N");
        drop = add("Drop the disputed sound", () -> settle(Adjudication::drop)).keys("X");
        for (int key = 1; key <= RATER_KEYS; key++) {
            int place = key - 1;
            add("Take lane " + key, () -> take(place))
                    .keys(String.valueOf(key))
                    .enabledWhen(view.lanes
                            .map(lanes ->
                                    lanes != null && place < lanes.raters().size())
                            .orElse(false));
        }
        add("Delete the chosen gold", () -> view.chosenGold()
                        .ifPresentOrElse(
                                gold -> view.change(
                                        work -> work.delete(gold.id()), () -> session.say("Deleted it from the gold.")),
                                () -> session.say("Choose a mark in the gold lane to delete.")))
                .keys("Delete", "Backspace")
                .startingSection();
    }

    private Action add(String name, Runnable work) {
        Action action = Action.of(Action.Group.REVIEW, name, work).enabledWhen(view.lanes.isNotNull());
        fixed.add(action);
        return action;
    }

    List<Action> actions() {
        List<LabelStyle> now = view.sheet()
                .map(AdjudicationSheet::taxonomy)
                .orElse(Taxonomy.STANDARD)
                .styles();
        if (!now.equals(styles)) {
            styles = now;
            labelActions = now.stream()
                    .map(style -> {
                        Action action = Action.of(
                                        Action.Group.LABEL, style.label().name(), () -> label(style.label()))
                                .enabledWhen(view.lanes.isNotNull());
                        // Here the digits stand for raters.
                        return style.key().matches("\\d?") ? action : action.keys(style.key());
                    })
                    .toList();
        }
        return Stream.concat(fixed.stream(), labelActions.stream()).toList();
    }

    /** To the next open issue of this recording, and round to its first; with none, to the next recording. */
    void step(int direction) {
        List<Issue> issues = view.issues();
        int from = view.place.get() < 0 && direction < 0 ? 0 : view.place.get();
        IntStream.rangeClosed(1, issues.size())
                .map(steps -> Math.floorMod(from + direction * steps, issues.size()))
                .filter(place -> issues.get(place).isOpen())
                .findFirst()
                .ifPresentOrElse(view::takeUp, nextRecording);
    }

    void take(int place) {
        RaterLanes lanes = Objects.requireNonNull(view.lanes.get());
        String rater = lanes.raters().get(place);
        if (view.issue()
                .filter(issue -> lanes.markedOutsideVote(rater, issue.candidate()))
                .isPresent()) {
            session.say(lanes.shownName(rater) + " was not among the raters of this draft.");
            return;
        }
        settle((work, dispute) -> work.take(dispute, rater));
    }

    private void settle(BiConsumer<Adjudication, Dispute> decision) {
        Dispute dispute = view.issue().map(Issue::dispute).orElse(null);
        if (dispute != null) {
            view.change(work -> decision.accept(work, dispute), () -> {
                session.say("Settled the dispute at "
                        + Listings.seconds(dispute.candidate().extent()) + ".");
                step(1);
            });
        } else {
            session.say(
                    view.issue().isPresent()
                            ? "Draft the gold first: its rule decides which of these are disputes."
                            : "Choose a dispute first: D goes to the next one.");
        }
    }

    private void drawAnew() {
        Selection selection = view.timeline.state().selection();
        if (selection == null) {
            session.say("Drag over the sound first, then press N or a label's key.");
            return;
        }
        settle((work, dispute) -> work.drawAnew(
                dispute,
                drawn(
                        dispute.candidate()
                                .majorityLabel()
                                .orElseThrow(() ->
                                        new Problem("The raters' labels differ. Choose one from the Label menu.")),
                        selection)));
    }

    private static Finding drawn(Label label, Selection selection) {
        return Finding.event(label, selection.span()).withBand(selection.band());
    }

    /** Relabels the chosen gold; or settles the dispute in hand under this label; or adds a sound that nobody marked. */
    private void label(Label label) {
        Selection selection = view.timeline.state().selection();
        Optional<Annotation> gold = view.chosenGold();
        if (gold.isPresent()) {
            view.change(work -> work.amend(gold.get().id(), finding -> finding.withLabel(label)), () -> {});
        } else if (selection == null) {
            settle((work, dispute) -> work.takeMedian(dispute, label));
        } else if (view.issue()
                .filter(Issue::isOpen)
                .map(Issue::candidate)
                .filter(candidate -> !candidate.verdict()
                        && candidate.family() == label.family()
                        && candidate.extent().touches(selection.span()))
                .isPresent()) {
            settle((work, dispute) -> work.drawAnew(dispute, drawn(label, selection)));
        } else {
            view.change(
                    work -> work.draw(drawn(label, selection)),
                    () -> session.say("Added " + label.name() + " to the gold."));
        }
    }

    @Override
    public void markChosen(Mark mark) {
        List<Issue> issues = view.issues();
        view.place.set(IntStream.range(0, issues.size())
                .filter(place -> RaterLanes.issueKey(place).equals(mark.key())
                        || issues.get(place).candidate().votes().stream()
                                .anyMatch(vote -> !mark.lane().equals(RaterLanes.ISSUES)
                                        && vote.annotation().finding().equals(mark.finding())))
                .findFirst()
                .orElse(-1));
    }

    @Override
    public void markOpened(Mark mark) {
        view.transport.play(mark.span());
    }

    @Override
    public void markEdited(Mark mark, Finding edited, String description) {
        view.goldOf(mark).ifPresent(gold -> view.change(work -> work.amend(gold.id(), before -> edited), () -> {}));
    }
}
