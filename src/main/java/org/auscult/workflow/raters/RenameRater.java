package org.auscult.workflow.raters;

import org.auscult.model.Problem;
import org.auscult.model.Rater;
import org.auscult.study.Edit;
import org.auscult.study.Raters;
import org.auscult.study.Study;
import org.jspecify.annotations.Nullable;

/** Gives a rater another name, in one undoable edit. Packs that are out know their rater by ID, and still merge. */
public final class RenameRater {
    private RenameRater() {}

    public static Rater run(Study study, @Nullable Rater by, Rater rater, String name) {
        return study.edit(Edit.by(by, Raters.RENAMING), tables -> {
            if (PackNames.raterOf(tables)
                    .flatMap(tables.raters()::byName)
                    .filter(rater::equals)
                    .isPresent()) {
                throw new Problem(
                        "This study was opened from a pack, and its coordinator names its rater. Ask them to rename "
                                + rater.name() + ".");
            }
            return tables.raters().rename(rater, name);
        });
    }
}
