package org.auscult.ui.annotate;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import org.auscult.model.Problem;
import org.auscult.model.Proposal;
import org.auscult.model.Rater;
import org.auscult.model.Wording;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Session;
import org.auscult.workflow.gold.MakeGold;
import org.auscult.workflow.reviewing.EditDetails;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.auscult.workflow.reviewing.Reviewing;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** What is done to the recording as a whole: finish, make gold, edit details, remove. */
final class RecordingActions {
    private final Desk desk;
    private final Session session;
    private final Runnable goOn;
    final Action finish;
    final Action reopen;
    final Action makeGold;
    final Action details;
    final Action remove;
    private final List<Action> all;

    /** @param goOn opens the next recording that is still to review */
    RecordingActions(Desk desk, Runnable goOn) {
        this.desk = desk;
        this.session = desk.session();
        this.goOn = goOn;
        ObservableValue<Boolean> finished = desk.sheetProperty()
                .map(sheet -> sheet.review().state().isFinished())
                .orElse(false);
        finish = action("Finish and go to the next recording", sheet -> desk.afterListening(this::finishOrAsk))
                .keys("F", "Enter")
                .startingSection();
        reopen = action("Reopen the review", sheet -> desk.change(Reviewing::reopen, () -> {}))
                .enabledWhen(finished);
        makeGold = action("Make this review gold", this::makeGold)
                .keys("G")
                .enabledWhen(desk.when(terms -> !terms.isAssigned()))
                .icon(Material2MZ.STAR)
                .startingSection();
        details = action("Edit recording and patient…", sheet -> DetailsForm.show(session, sheet))
                .keys("F2")
                .enabledWhen(desk.when(terms -> !terms.masked()))
                .icon(Material2AL.EDIT)
                .startingSection();
        remove = action("Remove the recording", this::remove).enabledWhen(desk.when(terms -> !terms.isAssigned()));
        all = List.of(
                finish,
                action("Mark as unusable…", sheet -> askWhyUnusable()).keys("U"),
                reopen,
                makeGold,
                Action.of(Action.Group.REVIEW, "Make my finished reviews gold where there is none", this::makeAllGold),
                Action.toggle(Action.Group.REVIEW, "Show gold beside finished reviews", desk.switches().gold),
                details,
                remove);
    }

    private Action action(String name, Consumer<ReviewSheet> work) {
        return Action.of(Action.Group.REVIEW, name, () -> desk.sheet().ifPresent(work))
                .enabledWhen(desk.hasRecording());
    }

    List<Action> actions() {
        return all;
    }

    private void finishOrAsk(ReviewSheet sheet) {
        List<Proposal> overlooked = desk.state().queue().overlooked(desk.annotations());
        if (sheet.review().state().isFinished()) {
            goOn.run();
        } else if (overlooked.isEmpty()) {
            finish(sheet);
        } else {
            String sounds = overlooked.stream()
                    .collect(Collectors.groupingBy(
                            proposal -> proposal.finding().label().name(), TreeMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .map(each -> Wording.count(each.getValue(), each.getKey() + " proposal"))
                    .collect(Collectors.joining(" and "));
            session.dialogs()
                    .form(
                            "Finish with nothing found?",
                            Dialogs.paragraph(String.format(
                                    Locale.ROOT,
                                    "You have not decided on %s, with a score of up to %.2f. Finishing now records that this recording has no wheezes or crackles.",
                                    sounds,
                                    overlooked.stream()
                                            .mapToDouble(Proposal::score)
                                            .max()
                                            .orElseThrow())),
                            "Nothing found",
                            () -> finish(sheet));
        }
    }

    private void finish(ReviewSheet sheet) {
        int undecided = desk.state().queue().waiting().size();
        desk.change(Reviewing::finish, () -> {
            session.say("Finished " + sheet.recording().name() + " with "
                    + (sheet.annotations().isEmpty()
                            ? sheet.review().verdicts().isEmpty()
                                    ? "nothing found"
                                    : String.join(", ", sheet.review().verdicts())
                            : Wording.count(sheet.annotations().size(), "annotation"))
                    + (undecided == 0 ? "." : ", leaving out " + Wording.count(undecided, "undecided proposal") + "."));
            // The answer to a practice item is shown where it is.
            if (!sheet.briefing().isPractice()) {
                goOn.run();
            }
        });
    }

    private void askWhyUnusable() {
        session.dialogs()
                .ask(
                        "Mark as unusable",
                        "Why can this recording not be judged?",
                        "Too noisy",
                        "Mark as unusable",
                        reason -> {
                            if (reason.isEmpty()) {
                                throw new Problem("Give a reason.");
                            }
                            desk.change(reviewing -> reviewing.markUnusable(reason), goOn);
                        });
    }

    private void makeGold(ReviewSheet sheet) {
        if (!sheet.review().state().isFinished()) {
            session.say("Only a finished review can be made gold. Finish it with F first.");
            return;
        }
        Runnable make = () -> desk.change(
                reviewing -> MakeGold.from(session.study(), sheet.rater(), sheet.review()),
                () -> session.say(
                        "This review is now the gold of " + sheet.recording().name() + "."));
        if (sheet.gold() == null || sheet.matchesGold()) {
            make.run();
        } else {
            session.dialogs()
                    .form(
                            "Replace the gold?",
                            Dialogs.paragraph(
                                    "This recording has gold that differs from your review. Undo brings it back."),
                            "Replace",
                            make);
        }
    }

    private void makeAllGold() {
        Rater rater = session.rater();
        session.tasks()
                .start(
                        "Making gold",
                        progress -> MakeGold.whereMissing(session.study(), rater),
                        count -> session.say("Made " + Wording.count(count, "finished review") + " gold."));
    }

    private void remove(ReviewSheet sheet) {
        session.tasks()
                .inOrder(() -> EditDetails.remove(session.study(), sheet.rater(), sheet.recording()), removed -> {
                    desk.clear();
                    goOn.run();
                    session.say("Removed " + removed.name()
                            + ". Undo, or File > Restore removed recordings, brings it back.");
                });
    }
}
