package org.auscult.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.auscult.exchange.sheet.SheetWriter;
import org.auscult.model.ReviewState;
import org.auscult.model.Wording;
import org.auscult.study.Study;
import org.auscult.workflow.raters.Assign;
import org.auscult.workflow.raters.ProgressBoard;
import org.auscult.workflow.raters.StudyRaters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "assign", description = "Assign recordings to raters, and print who has done what as CSV.")
final class AssignCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", description = "The study's folder.")
    private Path folder = Path.of("");

    @Option(
            names = "--raters",
            paramLabel = "NAME",
            split = ",",
            description = "Whom to assign to. Without it, only the progress is printed.")
    private List<String> raters = new ArrayList<>();

    @Option(names = "--share", paramLabel = "PERCENT", description = "Of the recordings to use. The default is 100.")
    private double share = 100;

    @Option(
            names = "--overlap",
            paramLabel = "PERCENT",
            description = "Of those, how many go to several raters; the rest go to one each. The default is 100.")
    private double overlap = 100;

    @Option(
            names = "--raters-each",
            paramLabel = "N",
            description = "How many raters an overlapping recording gets. The default is all.")
    private int ratersEach;

    @Option(
            names = "--repeats",
            paramLabel = "PERCENT",
            description = "Of each rater's recordings, how many come again unannounced. The default is 0.")
    private double repeats;

    @Option(names = "--seed", paramLabel = "N", description = "Of the random choice and order. The default is 1.")
    private long seed = 1;

    @Option(names = "--show-proposals", description = "Let raters see a detector's proposals.")
    private boolean showProposals;

    @Option(names = "--show-patient", description = "Let raters see the patient's details.")
    private boolean showPatient;

    @Option(names = "--withdraw", paramLabel = "NAME", description = "Take back what this rater has not begun.")
    private @Nullable String withdraw;

    @Override
    void run(Terminal terminal) {
        if (!DoubleStream.of(share, overlap, repeats).allMatch(percent -> percent >= 0 && percent <= 100)
                || ratersEach < 0) {
            throw wrongCall(
                    "--share, --overlap and --repeats must be from 0 to 100, and --raters-each cannot be negative");
        }
        if (raters.isEmpty()) {
            refuse(
                    "needs --raters",
                    "--share",
                    "--overlap",
                    "--raters-each",
                    "--repeats",
                    "--seed",
                    "--show-proposals",
                    "--show-patient");
        }
        try (Study study = Study.open(folder)) {
            String leaving = withdraw;
            if (leaving != null) {
                terminal.say("Withdrew "
                        + Wording.count(
                                Assign.withdraw(study, null, study.read(tables -> StudyRaters.person(tables, leaving))),
                                "review")
                        + ".");
            }
            if (!raters.isEmpty()) {
                terminal.say("Assigned "
                        + Wording.count(
                                Assign.run(
                                        study,
                                        null,
                                        new Assign.Plan(
                                                raters,
                                                share,
                                                overlap,
                                                ratersEach,
                                                repeats,
                                                seed,
                                                !showProposals,
                                                !showPatient)),
                                "new review")
                        + ".");
            }
            SheetWriter sheet = SheetWriter.csv(terminal.out());
            sheet.row("rater", "assigned", "done", "unusable", "in_progress", "not_started", "revised");
            study.read(ProgressBoard::read)
                    .raters()
                    .forEach(column -> sheet.row(
                            column.rater().name(),
                            column.assigned(),
                            column.count(ReviewState.DONE),
                            column.count(ReviewState.UNUSABLE),
                            column.count(ReviewState.IN_PROGRESS),
                            column.count(ReviewState.NOT_STARTED),
                            column.revised()));
        }
    }
}
