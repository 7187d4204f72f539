package org.auscult.ui.patient;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.auscult.model.Patient;
import org.auscult.model.Problem;
import org.auscult.model.Recording;
import org.auscult.model.Wording;
import org.auscult.render.timeline.Selection;
import org.auscult.report.VisitWords;
import org.auscult.study.Study;
import org.auscult.ui.report.ReportDialog;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Finder;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Tasks;
import org.auscult.workflow.patients.Register;
import org.auscult.workflow.proposing.Propose;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** What the keys and the menus do on a patient's screen. */
final class PatientActions {
    final Action otherSide;
    final Action previousVisit;
    final Action add;
    final Action review;
    final Action propose;
    final Action report;
    final Action find;
    final Action previous;
    final Action next;

    private final BooleanProperty proposing = new SimpleBooleanProperty();
    private final Session session;
    private final PatientDesk desk;
    private final List<Action> all = new ArrayList<>();

    /** @param reviewing told of a recording that is opened in Annotate from here */
    PatientActions(Session session, PatientDesk desk, Consumer<Recording> reviewing) {
        this.session = session;
        this.desk = desk;
        otherSide = inHand(
                "Other side",
                recording -> go(
                        desk.register().otherSide(recording, desk.stacked()),
                        "This visit has no recording of the other side."),
                "O");
        previousVisit = inHand("Previous visit", recording -> goToVisit(recording, -1), "V");
        inHand("Next visit", recording -> goToVisit(recording, 1), "Shift+V");
        inHand("Recording below", recording -> desk.view.step(1), "Down");
        inHand("Recording above", recording -> desk.view.step(-1), "Up");
        add = inHand("Add a recording to the stack…", recording -> findRecording(), "A")
                .startingSection();
        inHand("Take out of the stack", desk::takeOut, "Delete", "Backspace");
        review = inHand(
                "Open in Annotate",
                recording -> {
                    reviewing.accept(recording);
                    session.goTo(new Session.Place(
                            recording.id(),
                            desk.view
                                    .timeline()
                                    .state()
                                    .focus()
                                    .map(Selection::span)
                                    .orElse(null)));
                },
                "Enter");
        propose = declare("Find sounds in this patient's recordings", this::propose)
                .enabledWhen(Bindings.createBooleanBinding(
                        () -> !proposing.get()
                                && desk.register().proposing()
                                && !session.study().isReadOnly()
                                && !desk.chart().get().unheard().isEmpty(),
                        proposing,
                        desk.chart()));
        report = Action.of(Action.Group.REPORT, "Report on this patient…", () -> Optional.ofNullable(
                                desk.chart().get().patient())
                        .ifPresent(new ReportDialog(session)::onPatient))
                .enabledWhen(desk.chart().map(chart -> chart.patient() != null));
        all.add(report);
        find = declare("Find a patient…", this::findPatient, "Shortcut+F")
                .icon(Material2MZ.SEARCH)
                .startingSection();
        previous = declare("Previous patient", () -> stepPatient(-1), "Alt+Up").icon(Material2AL.KEYBOARD_ARROW_UP);
        next = declare("Next patient", () -> stepPatient(1), "Alt+Down").icon(Material2AL.KEYBOARD_ARROW_DOWN);
        all.add(Action.of(Action.Group.REPORT, "Report on this patient…", () -> Optional.ofNullable(
                                desk.chart().get().patient())
                        .ifPresent(new ReportDialog(session)::onPatient))
                .enabledWhen(desk.chart().map(chart -> chart.patient() != null)));
    }

    List<Action> all() {
        return all;
    }

    private Action declare(String name, Runnable work, String... keys) {
        Action action = Action.of(Action.Group.REVIEW, name, work).keys(keys);
        all.add(action);
        return action;
    }

    private Action inHand(String name, Consumer<Recording> work, String... keys) {
        return declare(name, () -> Optional.ofNullable(desk.view.inHand().get()).ifPresent(work), keys)
                .enabledWhen(desk.view.inHand().isNotNull());
    }

    private void goToVisit(Recording recording, int step) {
        go(desk.register().otherVisit(recording, step, desk.stacked()), "No other visit has a recording of this site.");
    }

    private void go(Optional<Recording> target, String none) {
        target.ifPresentOrElse(desk::add, () -> session.say(none));
    }

    private void stepPatient(int by) {
        List<Patient> patients = desk.register().recorded();
        Patient shown = desk.chart().get().patient();
        if (!patients.isEmpty()) {
            desk.open(patients.get(shown == null ? 0 : Math.floorMod(patients.indexOf(shown) + by, patients.size())));
        }
    }

    private void propose() {
        desk.view.timeline().requestFocus();
        List<Recording> unheard = desk.chart().get().unheard();
        Study study = session.study();
        Queue<Problem> failures = new ConcurrentLinkedQueue<>();
        Tasks.Running task = session.tasks()
                .start(
                        "Finding sounds",
                        progress ->
                                Propose.runAll(study, unheard, Propose.defaultDetector(study), progress, failures::add),
                        done -> session.dialogs().leftOut("searched", failures));
        proposing.bind(Bindings.createBooleanBinding(
                () -> session.tasks().running().contains(task), session.tasks().running()));
    }

    private void findPatient() {
        Finder.of(desk.register().recorded(), patient -> Wording.joined(patient.code(), patient.facts()))
                .show(session.dialogs(), "Find a patient", "Show", desk::open);
    }

    /** The patient's own come first. */
    private void findRecording() {
        Register register = desk.register();
        Patient shown = desk.chart().get().patient();
        Finder.of(
                        register.recordings().stream()
                                .filter(recording -> !desk.stacked().contains(recording))
                                .sorted(Comparator.comparing(recording ->
                                        !register.patientOf(recording).equals(Optional.ofNullable(shown))))
                                .toList(),
                        recording -> Wording.joined(
                                register.patientOf(recording).map(Patient::code).orElse(""),
                                recording.visit().isEmpty() ? "" : VisitWords.title(recording.datedVisit()),
                                recording.siteTitle(),
                                recording.name()))
                .show(session.dialogs(), "Add a recording to the stack", "Add", desk::add);
    }
}
