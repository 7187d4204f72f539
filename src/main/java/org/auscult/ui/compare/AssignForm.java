package org.auscult.ui.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.auscult.model.Problem;
import org.auscult.model.Rater;
import org.auscult.model.Wording;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Session;
import org.auscult.workflow.raters.Assign;

/** Asks who is to review which recordings, and what they may see. */
final class AssignForm {
    private static final int MOST_RATERS_EACH = 1000;

    private AssignForm() {}

    static void show(Session session) {
        session.tasks()
                .inOrder(
                        () -> session.study().read(tables -> tables.raters().people()),
                        people -> show(session, people));
    }

    private static void show(Session session, List<Rater> people) {
        RaterBoxes known = new RaterBoxes(people.stream().map(Rater::name).toList(), name -> false);
        TextField added = new TextField();
        added.setPromptText("Names, with commas between");
        TextField share = new TextField("100");
        TextField overlap = new TextField("100");
        TextField each = new TextField();
        each.setPromptText("All of them");
        TextField repeats = new TextField("0");
        TextField seed = new TextField("1");
        CheckBox hideProposals = new CheckBox("Hide the detectors' proposals");
        CheckBox hidePatient = new CheckBox("Hide the patient's details and the recording's name");
        hideProposals.setSelected(true);
        hidePatient.setSelected(true);
        Form form = new Form()
                .row("Raters", known)
                .row("New raters", added)
                .row("Recordings to use, %", share)
                .row("Of those, rated by several, %", overlap)
                .row("Raters for each of these", each)
                .row("Hidden repeats, %", repeats)
                .row("Seed of the random order", seed);
        session.dialogs().form("Assign recordings", new VBox(10, form, hideProposals, hidePatient), "Assign", () -> {
            List<String> names = Stream.concat(
                            known.chosen().stream(),
                            Arrays.stream(added.getText().split("[,;]"))
                                    .map(String::strip)
                                    .filter(name -> !name.isEmpty()))
                    .toList();
            if (names.isEmpty()) {
                throw new Problem("Tick or name at least one rater.");
            }
            Assign.Plan plan = new Assign.Plan(
                    names,
                    Form.requiredNumber(share, 0, 100),
                    Form.requiredNumber(overlap, 0, 100),
                    Objects.requireNonNullElse(
                                    Form.number(each, 2, Math.min(MOST_RATERS_EACH, Math.max(2, names.size()))), 0.0)
                            .intValue(),
                    Form.requiredNumber(repeats, 0, 100),
                    (long) Form.requiredNumber(seed, 0, Integer.MAX_VALUE),
                    hideProposals.isSelected(),
                    hidePatient.isSelected());
            Rater by = session.rater();
            session.tasks()
                    .start(
                            "Assigning",
                            progress -> Assign.run(session.study(), by, plan),
                            count -> session.say("Assigned " + Wording.count(count, "new review") + "."));
        });
        added.requestFocus();
    }
}
