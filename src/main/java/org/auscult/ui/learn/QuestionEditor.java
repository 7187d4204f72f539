package org.auscult.ui.learn;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.auscult.model.Named;
import org.auscult.model.Problem;
import org.auscult.model.Span;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Clip;
import org.auscult.teach.Exercise;
import org.auscult.teach.ExerciseKind;
import org.auscult.teach.Help;
import org.auscult.teach.Phrasing;
import org.auscult.teach.QuestionDraft;
import org.auscult.teach.Specimen;
import org.auscult.teach.Truth;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Newest;
import org.auscult.ui.shell.Parts;
import org.auscult.workflow.teaching.Feedback;
import org.jspecify.annotations.Nullable;

/** Where a teacher writes or changes one question: its case, recordings, answers, key and explanation. */
final class QuestionEditor extends SoundPage {
    private static final double FORM_WIDTH = 400;

    private final PassageList passages;
    private final ChoiceBox<ExerciseKind> kind = Form.choice(List.of(ExerciseKind.values()), Named::title);
    private final TextArea history = area("Case history", "Optional: age, complaint, findings. No names.", 3);
    private final TextArea prompt = area("Question", "", 2);
    private final TextArea explanation =
            area("Explanation", "Optional: shown with the answer, never during an exam.", 3);
    private final BorderPane answerPlace = new BorderPane();
    private final Map<ExerciseKind, AnswerRows> answers = new EnumMap<>(ExerciseKind.class);
    private final Label complaint = Parts.text("", Styles.DANGER);
    private final OwnMarks marks = new OwnMarks(stage, trainee.shell::say);
    private final Newest newest = new Newest(trainee.tasks);
    private final List<Action> actions;
    private final @Nullable Exercise original;
    private final boolean keyOnly;
    private @Nullable Clip markedSound;
    private @Nullable QuestionDraft untouched;

    /** @param sameCase lends its history and recordings */
    static QuestionEditor beginning(
            Trainee trainee, TeacherDesk desk, @Nullable Exercise sameCase, Consumer<Exercise> keep) {
        QuestionEditor editor = new QuestionEditor(trainee, desk, "A new question", null, false, keep);
        if (sameCase != null) {
            editor.takeCase(sameCase);
        }
        return editor;
    }

    static QuestionEditor changing(Trainee trainee, TeacherDesk desk, Exercise exercise, Consumer<Exercise> keep) {
        return new QuestionEditor(trainee, desk, "Edit the question", exercise, false, keep);
    }

    /** For an exam that has been sat, whose questions must stay as they were asked. */
    static QuestionEditor correcting(Trainee trainee, TeacherDesk desk, Exercise exercise, Consumer<Exercise> keep) {
        return new QuestionEditor(trainee, desk, "Correct the key", exercise, true, keep);
    }

    private QuestionEditor(
            Trainee trainee,
            TeacherDesk desk,
            String title,
            @Nullable Exercise original,
            boolean keyOnly,
            Consumer<Exercise> keep) {
        super(trainee);
        this.original = original;
        this.keyOnly = keyOnly;
        passages = new PassageList(trainee, stage.timeline, keyOnly, this::showPassage);
        Action done = Action.of(Action.Group.TOOLS, keyOnly ? "Mark again" : "Keep the question", () -> {
            try {
                keep.accept(draft().finish());
                desk.back();
            } catch (Problem missing) {
                complaint.setText(missing.getMessage());
            }
        });
        Action discard = Action.of(Action.Group.TOOLS, "Discard the changes", () -> {
            if (draft().equals(untouched)) {
                desk.back();
            } else {
                LearnParts.confirm(
                        trainee.shell.dialogs(),
                        "Discard the changes?",
                        "What you changed in this question will be lost.",
                        "Discard",
                        desk::back);
            }
        });
        actions = Stream.concat(Stream.of(done, discard, marks.add, marks.remove), passages.actions.stream())
                .toList();
        complaint.setId("complaint");
        root.setTop(LearnParts.strip(
                LearnParts.heading(title),
                Parts.gap(),
                complaint,
                LearnParts.button(discard, "Discard"),
                LearnParts.button(done, done.name(), Styles.ACCENT)));
        layOut(
                LearnParts.side(
                        new VBox(
                                new Form().row("Kind", kind),
                                titled(history),
                                titled(prompt),
                                answerPlace,
                                titled(explanation)),
                        FORM_WIDTH),
                passages);
        kind.setValue(
                original == null ? ExerciseKind.WRITTEN : original.question().kind());
        kind.valueProperty().subscribe(this::kindChanged);
        kind.setDisable(keyOnly);
        Stream.of(history, prompt).forEach(field -> field.setEditable(!keyOnly));
        if (keyOnly) {
            history.setPromptText("None");
        }
        if (original != null) {
            takeCase(original);
            prompt.setText(original.question().phrasing().prompt());
            explanation.setText(original.explanation());
        }
    }

    private static TextArea area(String name, String whenEmpty, int rows) {
        TextArea area = new TextArea();
        area.setAccessibleText(name);
        area.setPromptText(whenEmpty);
        area.setPrefRowCount(rows);
        area.setMinHeight(Region.USE_PREF_SIZE);
        area.setWrapText(true);
        return area;
    }

    private static VBox titled(TextArea area) {
        return new VBox(2, new Label(area.getAccessibleText()), area);
    }

    boolean takes(List<Path> files) {
        boolean wanted = !keyOnly && files.stream().allMatch(AudioFile::hasAudioExtension);
        if (wanted) {
            passages.addFiles(files);
        }
        return wanted;
    }

    private void takeCase(Exercise exercise) {
        history.setText(exercise.question().phrasing().history());
        IntStream.range(0, exercise.truths().size()).forEach(index -> passages.add("", exercise.specimen(index)));
    }

    /** What was written for another kind is kept, for a change of mind. */
    private AnswerRows answers() {
        return answers.computeIfAbsent(
                kind.getValue(),
                chosen -> original != null && original.question().kind() == chosen
                        ? new AnswerRows(chosen, original.question().options(), original.rightOptions(), keyOnly)
                        : new AnswerRows(chosen, List.of(), List.of(), false));
    }

    private void kindChanged(ExerciseKind chosen) {
        answerPlace.setCenter(
                QuestionDraft.hasTicks(chosen)
                        ? answers()
                        : Parts.text(
                                chosen == ExerciseKind.MARK
                                        ? "The key is the marks: choose what is heard, then drag along the lane “Your marks”. Delete removes one."
                                        : "The key is what is heard in each recording: choose that under the list of recordings.",
                                "quiet"));
        prompt.setPromptText(
                chosen == ExerciseKind.WRITTEN
                        ? ""
                        : original != null && original.question().kind() == chosen
                                ? original.question().prompt()
                                : "Leave it empty for the usual wording.");
        passages.askWhatIsHeard(QuestionDraft.needsClasses(chosen));
        showPassage();
    }

    private void showPassage() {
        complaint.setText("");
        marks.end();
        Specimen passage = passages.chosen().orElse(null);
        if (passage == null) {
            stage.clear("");
        } else if (kind.getValue() == ExerciseKind.MARK
                && passage.truth().sound().isAdded()) {
            List<Span> spans = passage.sample().sound() == markedSound
                    ? marks.spans()
                    : QuestionDraft.eventsToMark(passage.truth());
            markedSound = passage.sample().sound();
            stage.pose(
                    passage.sample(),
                    "",
                    Help.SPECTROGRAM,
                    List.of(marks.begin(passage.truth().sound())));
            // One that fills the passage says only that the sound is somewhere in it.
            marks.restore(spans.stream()
                    .filter(span ->
                            original != null || !span.equals(passage.sample().extent()))
                    .toList());
            marks.draw();
        } else if (passage.truth().equals(Truth.UNSTATED)) {
            stage.pose(passage.sample(), "", Help.SPECTROGRAM, List.of());
        } else {
            ExerciseKind asked = kind.getValue();
            newest.compute(() -> Feedback.of(passage, null), feedback -> {
                if (kind.getValue() == asked && passages.chosen().equals(Optional.of(passage))) {
                    stage.reveal(feedback, "");
                }
            });
        }
    }

    private QuestionDraft draft() {
        return new QuestionDraft(
                kind.getValue(),
                new Phrasing(history.getText().strip(), prompt.getText().strip()),
                passages.passages(),
                answers().options(),
                answers().right(),
                marks.spans(),
                explanation.getText().strip(),
                original);
    }

    @Override
    public void shown() {
        super.shown();
        if (untouched == null) {
            untouched = draft();
        }
    }

    @Override
    List<Action> ownActions() {
        return actions;
    }
}
