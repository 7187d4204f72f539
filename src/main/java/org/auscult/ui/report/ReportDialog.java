package org.auscult.ui.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.VBox;
import org.auscult.model.Progress;
import org.auscult.model.Rater;
import org.auscult.report.Report;
import org.auscult.study.Study;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Session;
import org.auscult.workflow.exporting.FileNames;
import org.auscult.workflow.reporting.BlindedViewpoint;
import org.auscult.workflow.reporting.Reports;
import org.auscult.workflow.reporting.Viewpoint;

/** Asks whose findings a report shows and where it goes, and writes it in the background. */
public final class ReportDialog {
    /** Writes one kind of report, and returns its warnings. */
    @FunctionalInterface
    interface Writing {
        List<String> to(Reports reports, Path file, Progress progress);
    }

    private final Session session;

    public ReportDialog(Session session) {
        this.session = session;
    }

    public List<Action> actions() {
        return List.of(Action.of(
                Action.Group.FILE,
                "Report on the study…",
                () -> ask(session.study().name(), false, Reports::saveStudy)));
    }

    /** @param itemised whether it shows single recordings' findings, and so ends the reader's blindness to them */
    void ask(String subject, boolean itemised, Writing writing) {
        session.tasks().inOrder(() -> session.study().read(Source::in), sources -> {
            ChoiceBox<Source> source = Form.choice(sources, Source::title);
            ChoiceBox<String> format = Form.choice(List.of("PDF", "HTML"), name -> name);
            VBox content = new VBox(
                    10, new Form().row("Findings of", source).row("As", format), Dialogs.paragraph(Source.BLINDING));
            session.dialogs().form("Report on " + subject, content, "Save…", () -> {
                String ending = "." + format.getValue().toLowerCase(Locale.ROOT);
                session.dialogs()
                        .chooseNewFile("Save report", new FileNames().of(subject) + ending)
                        .map(file -> Report.canBeSavedAs(file) ? file : Path.of(file + ending))
                        .ifPresent(file -> write(source.getValue().viewpoint(), itemised, writing, file));
            });
        });
    }

    private void write(Viewpoint wanted, boolean itemised, Writing writing, Path file) {
        Study study = session.study();
        Rater reader = session.rater();
        session.tasks()
                .start(
                        "Writing the report",
                        progress -> {
                            BlindedViewpoint viewpoint = new BlindedViewpoint(study, wanted, reader);
                            List<String> warnings = writing.to(new Reports(study, viewpoint), file, progress);
                            if (itemised) {
                                viewpoint.noteSeen(study);
                            }
                            return warnings;
                        },
                        warnings -> {
                            session.say("Saved the report as " + file + ".");
                            if (!warnings.isEmpty()) {
                                session.dialogs()
                                        .inform(
                                                "The report is saved",
                                                "But " + String.join(". Also, ", warnings) + ".");
                            }
                        });
    }
}
