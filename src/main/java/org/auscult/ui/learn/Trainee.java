package org.auscult.ui.learn;

import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.auscult.model.Problem;
import org.auscult.model.Wording;
import org.auscult.teach.Attempt;
import org.auscult.teach.Cases;
import org.auscult.teach.ClipOrigin;
import org.auscult.teach.ExerciseKind;
import org.auscult.teach.Flag;
import org.auscult.teach.SimulatedCases;
import org.auscult.teach.course.CourseRecord;
import org.auscult.teach.course.Milestone;
import org.auscult.teach.file.Logbook;
import org.auscult.ui.shell.Shell;
import org.auscult.ui.shell.Tasks;
import org.auscult.workflow.preferences.UserFolders;

/** What the pages of Learn share: who is practising, what they have answered, and where the cases come from. */
final class Trainee {
    static final String UNNAMED = "Trainee";
    static final Shelf SIMULATOR = new Shelf("Simulated sounds", new SimulatedCases());

    private static final String NAME_SETTING = "learn.trainee";
    private static final String EXAM_NAME_SETTING = "learn.exam-name";
    private static final int LONGEST_NAME = 80;
    private static final int CLIPS_REMEMBERED = 300;

    /** Cases under the name by which the user chose them. */
    record Shelf(String title, Cases cases) {}

    final Shell shell;
    final Tasks tasks;
    final StringProperty name = new SimpleStringProperty();
    final ObservableList<Attempt> attempts = FXCollections.observableArrayList();
    final ObservableList<Milestone> milestones = FXCollections.observableArrayList();
    final ObservableList<Flag> flags = FXCollections.observableArrayList();
    final ObjectProperty<Shelf> shelf = new SimpleObjectProperty<>(SIMULATOR);

    /** True while the cases to begin with are being read. */
    final BooleanProperty awaitingCases = new SimpleBooleanProperty();

    private final Logbook logbook;
    private final Set<String> knownNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final List<ClipOrigin> heard = new ArrayList<>();

    Trainee(Shell shell, Tasks tasks) {
        this.shell = shell;
        this.tasks = tasks;
        logbook = new Logbook(folders().settings().resolve("learn/answers.jsonl"));
        become(shell.settings().get(NAME_SETTING).orElse(UNNAMED));
    }

    UserFolders folders() {
        return shell.settings().folders();
    }

    /** Everyone who is known to have used Learn on this computer. */
    List<String> knownNames() {
        return List.copyOf(knownNames);
    }

    private static String tidyName(String typed) {
        String tidy = Normalizer.normalize(typed.strip().replaceAll("[\\s\\h]+", " "), Normalizer.Form.NFC);
        if (tidy.isBlank() || tidy.length() > LONGEST_NAME) {
            throw new Problem("Give a name of 1 to " + LONGEST_NAME + " characters.");
        }
        return tidy;
    }

    /** Empty until they have given one. */
    String givenName() {
        return name.get().equals(UNNAMED) ? "" : name.get();
    }

    /** The name to offer for an exam: that of their last, so that it can be resumed. */
    String examName() {
        return shell.settings()
                .get(EXAM_NAME_SETTING)
                .filter(last -> !last.isEmpty())
                .orElse(givenName());
    }

    /**
     * Takes the name for an exam. It does not change who is practising, or their course would seem to be lost.
     *
     * @throws Problem if it is no name
     */
    String sitAs(String typed) {
        String student = tidyName(typed);
        shell.settings().set(EXAM_NAME_SETTING, student);
        return student;
    }

    /** @throws Problem if it is no name */
    void become(String typed) {
        String trainee = tidyName(typed);
        if (name.get() != null && !trainee.equalsIgnoreCase(name.get())) {
            shell.settings().set(EXAM_NAME_SETTING, "");
        }
        tasks.inOrder(() -> logbook.attempts(trainee), pages -> {
            attempts.setAll(entriesOf(pages, "answer"));
            heard.clear();
            attempts.forEach(attempt -> hear(attempt.clips()));
        });
        tasks.inOrder(() -> logbook.milestones(trainee), pages -> milestones.setAll(entriesOf(pages, "step")));
        tasks.inOrder(() -> logbook.flags(trainee), pages -> flags.setAll(entriesOf(pages, "flag")));
        // After the reads are under way, so that the next exercise waits for them.
        name.set(trainee);
        shell.settings().set(NAME_SETTING, trainee);
    }

    private <T> List<T> entriesOf(Logbook.Pages<T> pages, String noun) {
        knownNames.addAll(pages.trainees());
        if (!pages.unreadable().isEmpty()) {
            shell.say(Wording.count(pages.unreadable().size(), noun) + " could not be read: " + pages.file() + ", line "
                    + pages.unreadable().get(0) + ". The rest count.");
        }
        return pages.entries();
    }

    void record(Attempt attempt) {
        if (attempt.kind() == ExerciseKind.WRITTEN) {
            // It says nothing of skill at any one class.
            return;
        }
        attempts.add(attempt);
        keep(trainee -> logbook.add(trainee, attempt));
    }

    void reach(Milestone.Kind kind, String subject, double score) {
        reach(new Milestone(Instant.now(), kind, subject, score));
    }

    void reach(Milestone milestone) {
        milestones.add(milestone);
        keep(trainee -> logbook.add(trainee, milestone));
    }

    void raise(Flag flag) {
        flags.add(flag);
        keep(trainee -> logbook.add(trainee, flag));
    }

    private void keep(Consumer<String> write) {
        String trainee = name.get();
        tasks.inOrder(
                () -> {
                    write.accept(trainee);
                    return trainee;
                },
                knownNames::add);
    }

    CourseRecord course() {
        return new CourseRecord(milestones);
    }

    /** Notes clips that were played, answered or not. */
    void hear(List<ClipOrigin> clips) {
        heard.addAll(clips);
        heard.subList(0, Math.max(0, heard.size() - CLIPS_REMEMBERED)).clear();
    }

    /** The chosen cases without the clips that were flagged, and with those heard lately put last; for any thread. */
    Supplier<Cases> freshCases() {
        Cases cases = shelf.get().cases();
        List<ClipOrigin> unfit =
                flags.stream().flatMap(flag -> flag.clips().stream()).toList();
        List<ClipOrigin> lately = List.copyOf(heard);
        return () -> cases.without(unfit).after(lately);
    }
}
