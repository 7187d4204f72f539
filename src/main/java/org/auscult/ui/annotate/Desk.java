package org.auscult.ui.annotate;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.value.ObservableValue;
import org.auscult.detect.Sections;
import org.auscult.device.Player;
import org.auscult.model.Annotation;
import org.auscult.model.Finding;
import org.auscult.model.Problem;
import org.auscult.model.Proposal;
import org.auscult.model.Rater;
import org.auscult.model.Review;
import org.auscult.model.Span;
import org.auscult.model.Task;
import org.auscult.render.timeline.Mark;
import org.auscult.sound.AudioFile;
import org.auscult.study.Study;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Watch;
import org.auscult.ui.timeline.Timeline;
import org.auscult.ui.timeline.TimelineState;
import org.auscult.ui.transport.Transport;
import org.auscult.workflow.adapting.ReviewBreath;
import org.auscult.workflow.blinding.Blinding;
import org.auscult.workflow.blinding.Briefing;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.auscult.workflow.reviewing.Reviewing;
import org.jspecify.annotations.Nullable;

/** The recording under review, with its sound, annotations and proposals. For the JavaFX thread only. */
public final class Desk {
    /** No breath can be made out in a view of many minutes. The overview shows the whole. */
    private static final Span FIRST_VIEW_OF_LONG_SOUND = Span.ofSeconds(0, 30);

    private record Loaded(ReviewSheet sheet, @Nullable AudioFile audio, String audioFault) {}

    /** @param now empty if the recording is gone */
    private record Reread(Optional<ReviewSheet> before, Optional<ReviewSheet> now) {}

    private final Session session;
    private final Watch<Reread> watch;
    private final DeskState state = new DeskState();
    private final Timeline timeline = new Timeline();
    private final Transport transport;
    private final ProposalFilter filter;
    private final ReadOnlyObjectWrapper<@Nullable ReviewSheet> sheet = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<List<Item>> items = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<@Nullable Item> chosen = new ReadOnlyObjectWrapper<>();
    private final DeskSwitches switches;
    private final ExpectedProposals expected;
    private final LongProperty layouts = new SimpleLongProperty();
    private final AtomicLong openings = new AtomicLong();
    private @Nullable AudioFile audio;
    private List<Finding> sketched = List.of();

    Desk(Session session) {
        this.session = session;
        this.transport =
                new Transport(timeline, session.shell().settings(), new Player(session.shell()::openLoudspeaker));
        timeline.keepDisplayIn(session.shell().settings());
        this.filter = new ProposalFilter(session.shell().settings());
        state.offerOnly(filter::passes);
        filter.onChange(() -> {
            state.offerOnly(filter::passes);
            layOut();
        });
        switches = new DeskSwitches(session.shell().settings(), state, this::layOut);
        expected = new ExpectedProposals(this);
        timeline.state().chosenProperty().subscribe(mark -> followChosenMark());
        watch = Watch.inOrder(session, this::query, this::refresh);
        watch.start();
        timeline.state().cursorProperty().subscribe((before, now) -> followCursor());
    }

    public Session session() {
        return session;
    }

    public Timeline timeline() {
        return timeline;
    }

    public Transport transport() {
        return transport;
    }

    public ProposalFilter filter() {
        return filter;
    }

    public Optional<ReviewSheet> sheet() {
        return state.sheet();
    }

    /** Null while no recording is open. */
    public ReadOnlyObjectProperty<@Nullable ReviewSheet> sheetProperty() {
        return sheet.getReadOnlyProperty();
    }

    public ObservableValue<Boolean> hasRecording() {
        return sheet.isNotNull();
    }

    /** The annotations and the proposals on offer, in time order. */
    public ReadOnlyObjectProperty<List<Item>> itemsProperty() {
        return items.getReadOnlyProperty();
    }

    public Optional<Item> chosen() {
        return Optional.ofNullable(chosen.get());
    }

    public ReadOnlyObjectProperty<@Nullable Item> chosenProperty() {
        return chosen.getReadOnlyProperty();
    }

    Task task() {
        return state.task();
    }

    DeskState state() {
        return state;
    }

    public ExpectedProposals expected() {
        return expected;
    }

    DeskSwitches switches() {
        return switches;
    }

    /** Whether a recording is open whose terms pass this test. */
    public ObservableValue<Boolean> when(Predicate<Briefing> terms) {
        return sheet.map(open -> open != null && terms.test(open.briefing())).orElse(false);
    }

    /** The rater has been shown what a model thinks, so their next edit marks the review as assisted. */
    void noteAssistance() {
        state.noteAssistance();
    }

    /** Something of the desk's state, kept up to date. */
    <T> ObservableValue<T> observe(Function<DeskState, T> question) {
        return Bindings.createObjectBinding(() -> question.apply(state), layouts, expected.listening());
    }

    List<Annotation> annotations() {
        return state.annotations();
    }

    /** Chooses an item and brings it into view. */
    public void choose(Item item) {
        timeline.choose(item.key());
    }

    /** Puts the first proposal in view forward, so that a right one costs one key. */
    void offerFirstInView() {
        state.queue().firstIn(timeline.state().visible()).ifPresent(this::offer);
    }

    void offer(Proposal proposal) {
        highlight(new Item.Proposed(proposal));
        timeline.state().setChoice(TimelineState.Choice.OFFERED);
    }

    /** Shows phases that are not stored yet, in place of those that they cover. */
    void sketch(List<Finding> phases) {
        sketched = phases;
        layOut();
    }

    /** Puts a recording on the desk. Of several requests in quick succession, only the last is carried out. */
    void open(long recordingId, int round, Runnable then) {
        long opening = openings.incrementAndGet();
        Rater rater = session.rater();
        session.tasks()
                .inOrder(
                        () -> opening == openings.get() ? load(recordingId, rater, round) : Optional.<Loaded>empty(),
                        loaded -> loaded.ifPresent(it -> {
                            show(it);
                            then.run();
                        }));
    }

    private Optional<Loaded> load(long recordingId, Rater rater, int round) {
        Study study = session.study();
        // Undo and links name only a recording, and must not begin a counted review of a practice item.
        boolean practice = study.read(tables -> tables.assignments().of(recordingId, rater, Review.PRACTICE))
                .isPresent();
        return ReviewSheet.open(study, recordingId, rater, practice ? Review.PRACTICE : round, 0)
                .map(read -> {
                    try {
                        return new Loaded(
                                read, study.audio().openAtOnce(read.recording().audio()), "");
                    } catch (Problem problem) {
                        return new Loaded(read, null, problem.getMessage() + ".");
                    }
                });
    }

    private void show(Loaded loaded) {
        sketched = List.of();
        AudioFile before = audio;
        audio = loaded.audio();
        if (audio != null) {
            session.verifyAudio(loaded.sheet().recording());
        }

        timeline.setPlaceholder(loaded.audioFault());
        timeline.setSound(
                audio == null ? null : audio.channel(loaded.sheet().recording().channel()));
        if (Sections.of(timeline.state().extent()).size() > 1) {
            timeline.state().show(FIRST_VIEW_OF_LONG_SOUND);
        }
        if (before != null) {
            before.close();
        }
        state.open(loaded.sheet());
        publish();
    }

    /** Leaves the desk empty. */
    void clear() {
        timeline.setSound(null);
        if (audio != null) {
            audio.close();
            audio = null;
        }
        state.open(null);
        publish();
    }

    /** When {@code then} runs, the desk shows the study as it is, and the section that the cursor is in. */
    void reread(Runnable then) {
        change(reviewing -> {}, then);
    }

    /** Stops the sound, which stores any taps, and goes on with the sheet that holds them. */
    void afterListening(Consumer<ReviewSheet> work) {
        transport.stop();
        session.tasks().inTurn(() -> sheet().ifPresent(work));
    }

    /** Makes an edit off the JavaFX thread. When {@code then} runs, the desk shows the result. */
    public <T> void edit(Function<Reviewing, T> work, Consumer<T> then) {
        sheet().ifPresent(open -> edit(open, work, then));
    }

    /** An edit that has no result. */
    public void change(Consumer<Reviewing> work, Runnable then) {
        edit(
                reviewing -> {
                    work.accept(reviewing);
                    return true;
                },
                done -> then.run());
    }

    private <T> void edit(ReviewSheet on, Function<Reviewing, T> work, Consumer<T> then) {
        Reviewing reviewing = new Reviewing(
                session.study(),
                on.recording(),
                on.rater(),
                on.review().round(),
                state.isAssisted() && state.isOpen(on));
        watch.after(() -> work.apply(reviewing), result -> {
            if (state.isOpen(on)) {
                then.accept(result);
            }
        });
    }

    private Function<Study, Reread> query() {
        Optional<ReviewSheet> open = sheet();
        long focus = focusMicros();
        return study -> new Reread(
                open,
                open.flatMap(it -> ReviewSheet.open(
                        study, it.recording().id(), it.rater(), it.review().round(), focus)));
    }

    private long focusMicros() {
        return timeline.state().cursorMicros();
    }

    /** Of a long recording, only the section that the rater is in learns and has breaths. */
    private void followCursor() {
        sheet().filter(open -> !open.adaptation()
                        .stretch()
                        .contains(Sections.at(open.recording().extent(), focusMicros())))
                .ifPresent(elsewhere -> watch.refresh());
    }

    private void refresh(Reread read) {
        if (read.before().filter(state::isOpen).isPresent()) {
            read.now().ifPresentOrElse(this::refresh, this::clear);
        } else if (sheet().isPresent()) {
            watch.refresh();
        }
    }

    private void refresh(ReviewSheet now) {
        ReviewSheet before = sheet.get();
        if (before != null && !before.equals(now)) {
            if (audio != null && before.recording().channel() != now.recording().channel()) {
                timeline.setSound(audio.channel(now.recording().channel()));
            }
            state.update(now);
            publish();
        }
    }

    /** Changes an annotation, or accepts a proposal with the change. What was chosen stays chosen. */
    public void amend(Item item, String description, UnaryOperator<Annotation> change) {
        sheet().ifPresent(open -> amend(open, item, description, change));
    }

    void amend(ReviewSheet on, Item item, String description, UnaryOperator<Annotation> change) {
        edit(
                on,
                reviewing -> item instanceof Item.Proposed proposed
                        ? reviewing.correct(proposed.proposal(), change)
                        : reviewing.change(item.annotation().id(), description, change),
                changed -> {
                    if (item instanceof Item.Proposed
                            && timeline.state().focus().isEmpty()) {
                        highlight(new Item.Own(changed));
                    }
                });
    }

    /** Gives several items other findings in one edit, which accepts the proposals among them. */
    void revise(String description, List<Item> items, Function<Item, Finding> change, Consumer<List<Annotation>> then) {
        List<Annotation> changed = items.stream()
                .map(item -> item.annotation().withFinding(change.apply(item)))
                .toList();
        edit(reviewing -> reviewing.revise(description, changed, Item.proposalsIn(items)), then);
    }

    /** Moves the boundary of two phases. The first stays chosen. */
    void moveBoundary(Item item, Finding edited, Item neighbour, Finding neighbourEdited) {
        revise(
                "move boundary",
                List.of(item, neighbour),
                each -> each.equals(item) ? edited : neighbourEdited,
                stored -> {
                    if (timeline.state().focus().isEmpty()) {
                        highlight(new Item.Own(stored.get(0)));
                    }
                });
    }

    /** Chooses an item, and leaves the view and the cursor where they are. */
    void highlight(Item item) {
        highlight(item.key());
    }

    void highlight(String key) {
        timeline.marks().stream()
                .filter(mark -> mark.key().equals(key))
                .findFirst()
                .ifPresent(timeline.state()::setChosen);
    }

    private void publish() {
        layOut();
        sheet.set(state.sheet().orElse(null));
    }

    private void layOut() {
        Optional<ReviewSheet> besideGold = state.sheet()
                .filter(open -> (switches.gold.get() || open.briefing().isPractice()) && open.gold() != null);
        // That the gold holds nothing is seen too.
        besideGold.filter(open -> !open.matchesGold()).ifPresent(this::noteGoldSeen);
        List<Annotation> gold = besideGold.map(ReviewSheet::gold).orElse(List.of());
        DeskMarks marks = new DeskMarks(state, gold, sketched);
        items.set(state.items());
        Mark before = timeline.state().chosen();
        boolean breathChosen = before != null && before.lane().equals(Answers.BREATH_LANE.id());
        TimelineState.Choice choice = timeline.state().choice();
        state.inHand()
                .map(marks::of)
                .or(() -> state.breathInHand().filter(breath -> breathChosen).map(marks::of))
                .ifPresent(timeline.state()::setChosen);
        if (timeline.state().choice() != choice) {
            // A proposal that is stored anew has another key.
            timeline.state().setChoice(choice);
        }
        timeline.setMarks(marks.lanes(switches.emptyLanes.get()), marks.marks());
        followChosenMark();
    }

    private void noteGoldSeen(ReviewSheet open) {
        session.tasks()
                .inOrder(
                        () -> Blinding.noteSeen(
                                session.study(), open.recording().id(), open.rater()),
                        noted -> {});
    }

    private void followChosenMark() {
        Mark mark = timeline.state().chosen();
        Optional<ReviewBreath> breath = state.breathInHand();
        if (state.take(mark == null ? null : mark.key()) || !breath.equals(state.breathInHand())) {
            // Not at once: the choice may come from a view that is in the middle of a change.
            Platform.runLater(this::layOut);
        }
        chosen.set(state.inHand().orElse(null));
        layouts.set(layouts.get() + 1);
    }

    void close() {
        transport.close();
        clear();
    }
}
