package org.auscult.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.auscult.model.Problem;
import org.auscult.model.Protocol;
import org.auscult.model.Rater;
import org.auscult.model.ReviewState;
import org.auscult.model.Wording;
import org.auscult.study.Study;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Session;
import org.auscult.workflow.gold.GoldBoard;
import org.auscult.workflow.proposing.Propose;
import org.auscult.workflow.raters.Assign;
import org.auscult.workflow.raters.ProgressBoard;

/** Asks who is to review which recordings, or to practise on them, and what they may see. */
final class AssignForm {
    static final String FINDING = "Finding the proposals";

    private static final int MOST_RATERS_EACH = 1000;
    private static final int USUAL_PRACTICE = 5;
    private static final double COLUMN_WIDTH = 440;

    private record Known(List<ProgressBoard.Column> raters, Protocol protocol, boolean hasGold) {}

    private final Session session;
    private final boolean practice;
    private final RaterBoxes known;
    private final SampleFields sample;
    private final ArmFields arms;
    private final ChoiceBox<String> answers;
    private final HBox columns = new HBox(24);
    private final TextField added = new TextField();
    private final TextField overlap = new TextField("100");
    private final TextField each = new TextField();
    private final TextField repeats = new TextField("0");
    private final TextField seed = new TextField("1");
    private final CheckBox hidePatient = new CheckBox("Hide the patient's details and the recording's name");

    private AssignForm(Session session, Known study, boolean practice) {
        this.session = session;
        this.practice = practice;
        // Those who have been given a group are there to rate, unlike the source of imported labels.
        List<String> grouped = names(study, column -> !column.profile().group().isEmpty());
        known = new RaterBoxes(names(study, column -> true), grouped::contains);
        sample = new SampleFields(session.dialogs());
        arms = new ArmFields(study.protocol(), practice);
        List<String> sources = new ArrayList<>(names(study, column -> column.count(ReviewState.DONE) > 0));
        sources.add(study.hasGold() ? 0 : sources.size(), Rater.GOLD.name());
        answers = Form.choice(sources, name -> name);
    }

    private static List<String> names(Known study, Predicate<ProgressBoard.Column> test) {
        return study.raters().stream()
                .filter(test)
                .map(column -> column.rater().name())
                .toList();
    }

    static void show(Session session, boolean practice) {
        Rater viewer = session.rater();
        session.tasks()
                .inOrder(
                        () -> session.study()
                                .read(tables -> new Known(
                                        ProgressBoard.read(tables).raters(),
                                        tables.protocols().get(),
                                        GoldBoard.read(tables, viewer).rows().stream()
                                                .anyMatch(row -> row.gold() == ReviewState.DONE))),
                        known -> new AssignForm(session, known, practice).show());
    }

    private void show() {
        added.setPromptText("Names, with commas between");
        each.setPromptText("All of them");
        hidePatient.setSelected(true);
        Form who = new Form().row("Raters", known).row("New raters", added);
        Form how = new Form();
        if (practice) {
            sample.suggestCount(USUAL_PRACTICE);
            how.row("Answers from", answers);
        } else {
            how.row("Rated by several, %", overlap)
                    .row("Raters for each of these", each)
                    .row("Hidden repeats, %", repeats);
        }
        how.row("Seed of the random order", seed);
        VBox left = new VBox(8, title("Raters"), who, title("Recordings"), sample.node());
        VBox right = new VBox(
                8, title("What raters see"), arms.node(), hidePatient, title(practice ? "Feedback" : "Lists"), how);
        if (practice) {
            right.getChildren()
                    .add(Dialogs.paragraph(
                            "Practice comes first in each list, shows the answer after each recording, and is not counted. Its recordings are kept out of later assignments.",
                            "quiet"));
        }
        left.setPrefWidth(COLUMN_WIDTH);
        right.setPrefWidth(COLUMN_WIDTH);
        columns.getChildren().addAll(left, right);
        open("");
    }

    /** A plan that the study refuses comes back as it was typed. */
    private void open(String complaint) {
        // A field that had the focus when its dialog closed believes that it still has, and no click would reach it.
        Node typedIn = columns.lookupAll("*").stream()
                .filter(node -> node instanceof Control && node.isFocused())
                .findFirst()
                .orElse(added);
        session.dialogs()
                .form(practice ? "Assign practice" : "Assign recordings", columns, "Assign", this::assign, complaint);
        typedIn.requestFocus();
    }

    private static Node title(String text) {
        return Dialogs.paragraph(text, "pane-title");
    }

    private void assign() {
        List<String> names = Stream.concat(known.chosen().stream(), SampleFields.parts(added, "[,;]").stream())
                .toList();
        if (names.isEmpty()) {
            throw new Problem("Tick or name at least one rater.");
        }
        Assign.Plan plan = new Assign.Plan(
                names,
                sample.sample(),
                Form.requiredNumber(overlap, 0, 100),
                Objects.requireNonNullElse(
                                Form.number(each, 2, Math.min(MOST_RATERS_EACH, Math.max(2, names.size()))), 0.0)
                        .intValue(),
                Form.requiredNumber(repeats, 0, 100),
                (long) Form.requiredNumber(seed, 0, Integer.MAX_VALUE),
                arms.arms(),
                arms.allocation(),
                hidePatient.isSelected());
        Rater by = session.rater();
        String source = answers.getValue();
        session.tasks()
                .start(
                        "Assigning",
                        progress -> {
                            try {
                                Assign.Result result = practice
                                        ? Assign.practice(session.study(), by, plan, source)
                                        : Assign.run(session.study(), by, plan);
                                return (Runnable) () -> report(result);
                            } catch (Problem refused) {
                                return (Runnable) () -> open(String.valueOf(refused.getMessage()));
                            }
                        },
                        Runnable::run);
    }

    private void report(Assign.Result result) {
        String done = "Assigned " + Wording.count(result.added(), "new review") + ".";
        session.say(done);
        List<String> told = Stream.concat(result.notes().stream(), result.warnings().stream())
                .toList();
        if (!told.isEmpty()) {
            session.dialogs().inform(done, String.join("\n\n", told));
        }
        if (!result.withoutProposals().isEmpty()) {
            Study study = session.study();
            Queue<Problem> failures = new ConcurrentLinkedQueue<>();
            session.tasks()
                    .start(
                            FINDING,
                            progress -> Propose.runAll(
                                    study,
                                    result.withoutProposals(),
                                    Propose.defaultDetector(study),
                                    progress,
                                    failures::add),
                            stored -> {
                                session.say(done + " Their proposals are ready.");
                                session.dialogs().leftOut("analysed", failures);
                            });
        }
    }
}
