package org.auscult.ui.detect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.auscult.detect.Detector;
import org.auscult.detect.Parameter;
import org.auscult.detect.catalog.Detectors;
import org.auscult.detect.crackle.InRuns;
import org.auscult.detect.wheeze.Tftd;
import org.auscult.model.Problem;
import org.auscult.model.Recording;
import org.auscult.model.Wording;
import org.auscult.sound.Sound;
import org.auscult.study.Study;
import org.auscult.ui.annotate.Desk;
import org.auscult.ui.annotate.DeskTool;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Tasks;
import org.auscult.workflow.blinding.Briefing;
import org.auscult.workflow.proposing.Propose;

/** Runs any detector with any parameters, and shows how much of the breath is wheeze. */
public final class DetectorTool implements DeskTool {
    private final Desk desk;
    private final Session session;
    /** By detector, so that trying one value after another needs no retyping. */
    private final Map<String, Map<String, String>> lastSettings = new HashMap<>();

    private String lastId = Detectors.BEST;

    public DetectorTool(Desk desk) {
        this.desk = desk;
        session = desk.session();
    }

    @Override
    public List<Action> actions() {
        return List.of(
                Action.of(Action.Group.TOOLS, "Run a detector…", () -> desk.sheet()
                                .ifPresent(sheet -> ask(sheet.recording())))
                        .keys("Shortcut+D")
                        .enabledWhen(desk.when(Briefing::showsProposals))
                        .startingSection(),
                Action.of(Action.Group.TOOLS, "Wheeze occupation…", this::showOccupation)
                        .enabledWhen(desk.when(Briefing::showsProposals)));
    }

    private Map<String, String> settingsOf(Detector detector) {
        return lastSettings.getOrDefault(detector.id(), Map.of());
    }

    private void ask(Recording recording) {
        Study study = session.study();
        session.tasks().quietly(() -> Propose.defaultDetector(study), own -> ask(recording, own));
    }

    /** @param own the default detector with the model that the study has adopted */
    private void ask(Recording recording, Detector own) {
        DetectorForm form = new DetectorForm(
                Detectors.all().stream()
                        .map(detector -> detector.id().equals(own.id()) ? own : detector)
                        .toList(),
                lastId,
                detector -> detector.with(settingsOf(detector)));
        session.dialogs().form("Run a detector", form, "Run", () -> {
            Detector detector = form.detector();
            lastId = detector.id();
            lastSettings.put(
                    lastId,
                    detector.parameters().stream().collect(Collectors.toMap(Parameter::name, Parameter::value)));
            run(form.joinsCrackles() ? new InRuns(detector) : detector, recording, form.coversWholeStudy());
        });
        form.focusChoice();
    }

    private void run(Detector detector, Recording open, boolean wholeStudy) {
        Study study = session.study();
        Queue<Problem> failures = new ConcurrentLinkedQueue<>();
        Tasks.Running task = session.tasks()
                .start(
                        "Running " + detector.id(),
                        progress -> {
                            List<Recording> recordings = wholeStudy
                                    ? study.read(tables -> tables.recordings().all())
                                    : List.of(open);
                            long stored = Propose.runAll(study, recordings, detector, progress, failures::add);
                            return detector.id() + " made " + Wording.count(stored, "proposal") + " in "
                                    + Wording.count(recordings.size() - failures.size(), "recording")
                                    + detector.caveat().map(why -> ". " + why).orElse("");
                        },
                        summary -> {
                            session.say(summary);
                            session.dialogs().leftOut("analysed", failures);
                        });
        desk.expected().from(task, recording -> wholeStudy || recording.id() == open.id());
    }

    private void showOccupation() {
        Sound sound = desk.timeline().soundProperty().get();

        Tftd plain = new Tftd();
        Tftd tftd = plain.with(settingsOf(plain));
        if (sound != null) {
            session.tasks()
                    .start(
                            "Measuring wheeze occupation",
                            progress -> tftd.classify(sound, progress).occupation(),
                            occupation -> session.dialogs().show("Wheeze occupation", new OccupationView(occupation)));
        }
    }
}
