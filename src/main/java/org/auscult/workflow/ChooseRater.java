package org.auscult.workflow;

import org.auscult.model.Problem;
import org.auscult.model.Rater;
import org.auscult.study.Study;
import org.auscult.workflow.raters.PackNames;

/** Who is working in a study on this computer. */
public final class ChooseRater {
    private static final String LAST_NAME = "rater";

    private ChooseRater() {}

    /** Whoever last worked here in this study; else the rater of its pack; else the last name used here, or the account's, added to the study. */
    public static Rater onOpening(Study study, UserSettings settings) {
        String name = settings.get(key(study))
                .or(() -> study.read(PackNames::raterOf))
                .or(() -> settings.get(LAST_NAME))
                .orElseGet(ChooseRater::accountName);
        return study.read(tables -> tables.raters().byName(name))
                .filter(rater -> !rater.isGold())
                .orElseGet(() -> study.isReadOnly()
                        ? study.read(tables -> tables.raters().people()).stream()
                                .findFirst()
                                .orElse(Rater.GOLD)
                        : study.write(tables -> tables.raters().named(name)));
    }

    /** Adds the person at the keyboard, whose name then also serves in studies that they have not opened yet. */
    public static Rater add(Study study, UserSettings settings, String name) {
        Rater rater = study.write(tables -> tables.raters().named(name));
        if (rater.isGold()) {
            throw new Problem("\"gold\" stands for the reference annotations. Choose another name.");
        }
        settings.set(LAST_NAME, rater.name());
        return rater;
    }

    public static void remember(Study study, UserSettings settings, Rater rater) {
        settings.set(key(study), rater.name());
    }

    private static String key(Study study) {
        return "rater." + study.read(tables -> tables.settings().studyId());
    }

    private static String accountName() {
        String account = System.getProperty("user.name", "").strip();
        return account.isEmpty() || account.equals("?") || account.equalsIgnoreCase(Rater.GOLD.name())
                ? "Rater 1"
                : account;
    }
}
