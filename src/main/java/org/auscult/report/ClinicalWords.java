package org.auscult.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.model.Family;
import org.auscult.model.Label;

/** Labels and sites as a clinician writes them. */
public final class ClinicalWords {
    private static final Map<String, String> SOUNDS = Map.ofEntries(
            Map.entry(Label.WHEEZE_MONOPHONIC.name(), "monophonic wheeze"),
            Map.entry(Label.WHEEZE_POLYPHONIC.name(), "polyphonic wheeze"),
            Map.entry(Label.RHONCHUS.name(), "rhonchi"),
            Map.entry(Label.SQUAWK.name(), "squawks"),
            Map.entry(Family.CONTINUOUS.id(), "continuous added sounds"),
            Map.entry(Label.CRACKLE.name(), "crackles"),
            Map.entry(Label.CRACKLE_FINE.name(), "fine crackles"),
            Map.entry(Label.CRACKLE_COARSE.name(), "coarse crackles"),
            Map.entry(Label.NORMAL.name(), "normal breath sounds"),
            Map.entry(Label.BRONCHIAL.name(), "bronchial breathing"),
            Map.entry(Label.DIMINISHED.name(), "diminished breath sounds"),
            Map.entry(Label.ABSENT.name(), "absent breath sounds"),
            Map.entry(Label.PLEURAL_RUB.name(), "pleural rub"),
            Map.entry(Label.HEART.name(), "heart sounds"));
    private static final Map<String, String> PAIRS = Map.of(
            "apex",
            "apices",
            "posterior apex",
            "posterior apices",
            "axilla",
            "axillae",
            "base",
            "bases",
            "anterior base",
            "anterior bases");
    private static final Set<Label> NO_SIGNS =
            Set.of(Label.NORMAL, Label.COUGH, Label.SPEECH, Label.HEART, Label.ARTEFACT);

    private ClinicalWords() {}

    /** {@code coarse crackles}. A study's own label keeps its name. */
    public static String of(Label label) {
        return ofLabel(label.name());
    }

    public static String ofLabel(String name) {
        return SOUNDS.getOrDefault(name, name);
    }

    /** Whether it says that something is amiss in the chest, as a phase, a cough or an artefact does not. */
    public static boolean isAbnormal(Label label) {
        return label.family() != Family.PHASE && !NO_SIGNS.contains(label);
    }

    /** From {@code the right base} and {@code the left base}, {@code both bases}. */
    static String sites(List<String> sites) {
        List<String> named = new ArrayList<>(sites);
        PAIRS.forEach((one, both) -> {
            int right = named.indexOf("the right " + one);
            if (right >= 0 && named.contains("the left " + one)) {
                named.set(right, "both " + both);
                named.remove("the left " + one);
            }
        });
        return listed(named);
    }

    /** {@code a, b and c}. */
    static String listed(List<String> parts) {
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }
}
