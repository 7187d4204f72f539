package org.auscult.workflow.importing;

import java.util.List;
import org.auscult.model.Wording;
import org.auscult.study.Imports;
import org.auscult.study.Study;

/** Takes back an import, whoever made it, as long as no later work depends on it. */
public final class UndoImport {
    private UndoImport() {}

    /** The latest first. */
    public static List<Imports.Past> candidates(Study study) {
        return study.read(tables -> tables.imports().standing());
    }

    /** Returns a sentence that says what was taken back. */
    public static String run(Study study, Imports.Past past) {
        return study.write(tables -> {
            tables.imports().takeBack(past);
            return "Took back the import of " + contents(past) + ".";
        });
    }

    /** A line by which the user can tell it from other imports. */
    public static String describe(Study study, Imports.Past past) {
        List<String> raters = study.read(tables -> tables.imports().raters(past));
        return Wording.localTime(past.madeAt()) + "   "
                + (past.recordings() == 0 && past.annotations() > 0
                        ? Wording.count(past.annotations(), "annotation")
                        : contents(past))
                + (raters.isEmpty() ? "" : " by " + Wording.some(raters));
    }

    private static String contents(Imports.Past past) {
        return past.recordings() + past.annotations() == 0
                ? "reviews or patients' details"
                : Wording.count(past.recordings(), "recording") + " and "
                        + Wording.count(past.annotations(), "annotation");
    }
}
