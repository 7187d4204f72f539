package org.auscult.ui.models;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.auscult.evaluate.Endpoint;
import org.auscult.evaluate.Mistake;
import org.auscult.evaluate.Trial;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Micros;
import org.auscult.model.Recording;
import org.auscult.model.Span;
import org.auscult.model.Taxonomy;
import org.auscult.model.Wording;
import org.auscult.render.timeline.Lane;
import org.auscult.render.timeline.Mark;
import org.auscult.render.timeline.MarkKind;
import org.auscult.render.timeline.TimelinePane;
import org.auscult.sound.AudioFile;
import org.auscult.study.Study;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Newest;
import org.auscult.ui.shell.Session;
import org.auscult.ui.timeline.Timeline;
import org.auscult.ui.transport.Transport;
import org.auscult.workflow.evaluating.Evaluate;
import org.auscult.workflow.evaluating.EvaluationOnView;
import org.auscult.workflow.evaluating.EvaluationReport;
import org.jspecify.annotations.Nullable;

/** A question's misses and false alarms. The chosen one is shown with the reference above the detector's proposals. */
final class ErrorView extends BorderPane {
    private static final double LIST_WIDTH = 290;
    private static final long CONTEXT_MICROS = 2 * Micros.PER_SECOND;
    private static final String ERROR = "error";
    private static final String REFERENCE = "reference";
    private static final String DETECTOR = "detector";

    private record Opened(Recording recording, AudioFile audio, Taxonomy taxonomy) {}

    private record Found(EvaluationReport report, Endpoint question, EvaluationOnView.Errors errors) {}

    private final Session session;
    private final Newest newest;
    private final ListView<Mistake> list = new ListView<>();
    private final Label count = new Label();
    private final Timeline timeline = new Timeline();
    private final Transport transport;
    private final Action annotate;
    private @Nullable Found found;
    private @Nullable Opened opened;

    ErrorView(Session session) {
        this.session = session;
        newest = new Newest(session.tasks());
        transport = new Transport(timeline, session.shell().settings());
        timeline.keepDisplayIn(session.shell().settings());
        annotate = Action.of(Action.Group.VIEW, "Open the error in Annotate", this::goToAnnotate)
                .enabledWhen(timeline.soundProperty().isNotNull());
        list.setAccessibleText("Errors");
        list.getStyleClass().add("two-lines");
        list.setPlaceholder(new Label("No errors."));
        list.setCellFactory(view -> new MistakeCell());
        list.getSelectionModel().selectedItemProperty().subscribe((before, now) -> open(now));
        timeline.setPlaceholder("Choose an error to see and hear it.");
        timeline.setPanes(EnumSet.complementOf(EnumSet.of(TimelinePane.EVIDENCE, TimelinePane.TIME_EXPANDED)));
        VBox side = new VBox(count, list, annotate.button("Open in Annotate"));
        side.getStyleClass().add("padded");
        side.setPrefWidth(LIST_WIDTH);
        VBox.setVgrow(list, Priority.ALWAYS);
        VBox.setVgrow(timeline, Priority.ALWAYS);
        setLeft(side);
        setCenter(new VBox(timeline, transport.node()));
    }

    /** To be called only while the view is in front, as the reference counts as seen wherever an error is listed. */
    void show(EvaluationReport report, Endpoint question) {
        EvaluationOnView view = new EvaluationOnView(session.blinding(), report);
        clear();
        newest.compute(() -> new Found(report, question, view.errors(question)), now -> {
            found = now;
            EvaluationOnView.Errors errors = now.errors();
            list.getItems().setAll(errors.mistakes());
            long missed = errors.mistakes().stream()
                    .filter(mistake -> mistake.kind() == Mistake.Kind.MISSED)
                    .count();
            count.setText(missed + " missed, " + Wording.count(errors.mistakes().size() - missed, "false alarm")
                    + (errors.withheld() == 0
                            ? ""
                            : "\n" + errors.withheld() + " more where your review is not finished"));
        });
    }

    private void clear() {
        list.getSelectionModel().clearSelection();
        list.getItems().clear();
    }

    private void open(@Nullable Mistake mistake) {
        if (mistake == null) {
            replace(null);
        } else if (opened != null && opened.recording().name().equals(mistake.recording())) {
            mark(mistake, opened.taxonomy());
        } else {
            session.tasks().inOrder(() -> load(mistake.recording()), loaded -> {
                if (mistake.equals(list.getSelectionModel().getSelectedItem())) {
                    replace(loaded);
                    mark(mistake, loaded.taxonomy());
                } else {
                    loaded.audio().close();
                }
            });
        }
    }

    private Opened load(String name) {
        Study study = session.study();
        Recording recording = study.read(tables -> EvaluationOnView.recording(tables, name));
        Taxonomy taxonomy = study.read(tables -> tables.labels().taxonomy());
        return new Opened(recording, study.audio().open(recording.audio()), taxonomy);
    }

    private void replace(@Nullable Opened other) {
        timeline.setSound(
                other == null ? null : other.audio().channel(other.recording().channel()));
        if (opened != null) {
            opened.audio().close();
        }
        opened = other;
    }

    private void mark(Mistake mistake, Taxonomy taxonomy) {
        Found shown = Objects.requireNonNull(found);
        Trial trial = Objects.requireNonNull(shown.errors().trials().get(mistake.recording()));
        Set<Family> families = shown.question().target().families();
        List<Mark> marks = new ArrayList<>();
        trial.reference().findings().stream()
                .filter(finding -> families.contains(finding.family()) || finding.family() == Family.BREATH_SOUND)
                .forEach(finding -> marks.add(Mark.of(REFERENCE + marks.size(), finding, MarkKind.REFERENCE, taxonomy)
                        .inLane(REFERENCE)));
        trial.proposals().stream()
                .filter(proposal -> families.contains(proposal.finding().family()))
                .forEach(proposal ->
                        marks.add(Mark.of(DETECTOR + marks.size(), proposal.finding(), MarkKind.PROPOSAL, taxonomy)
                                .withScore(proposal.score())
                                .inLane(DETECTOR)));
        Span span = mistake.span();
        marks.add(Mark.of(
                        ERROR,
                        Finding.event(shown.question().target().label(), span),
                        mistake.kind() == Mistake.Kind.MISSED ? MarkKind.MISS : MarkKind.FALSE_MARK,
                        taxonomy)
                .inLane(ERROR));
        Evaluate.Outcome outcome = shown.report().outcome();
        timeline.setLanes(List.of(
                Lane.titled(ERROR, "Error"),
                Lane.titled(REFERENCE, outcome.reference()),
                Lane.titled(DETECTOR, outcome.predictor().title())));
        timeline.setMarks(marks);
        timeline.state().show(new Span(span.startMicros() - CONTEXT_MICROS, span.endMicros() + CONTEXT_MICROS));
        timeline.choose(ERROR);
    }

    private void goToAnnotate() {
        Mistake mistake = list.getSelectionModel().getSelectedItem();
        if (opened != null && mistake != null) {
            session.goTo(new Session.Place(opened.recording().id(), mistake.span()));
        }
    }

    List<Action> actions() {
        return Stream.concat(Stream.of(annotate), transport.actions().stream()).toList();
    }

    void pause() {
        transport.pause();
    }

    void close() {
        transport.close();
        replace(null);
    }

    private static final class MistakeCell extends ListCell<Mistake> {
        MistakeCell() {
            // Takes the list's width, so that a long name is cut short and needs no scrolling.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Mistake mistake, boolean empty) {
            super.updateItem(mistake, empty);
            setText(
                    empty || mistake == null
                            ? null
                            : String.format(
                                    Locale.ROOT,
                                    "%s at %.2f s\n%s",
                                    mistake.kind().title(),
                                    Micros.toSeconds(mistake.span().startMicros()),
                                    mistake.recording()));
        }
    }
}
