package org.auscult.exchange;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.auscult.model.Label;
import org.auscult.model.Taxonomy;

/** Maps labels as people spell them to a taxonomy. An unknown label stays as typed. */
public final class LabelSpellings {
    public static final LabelSpellings STANDARD = new LabelSpellings(Taxonomy.STANDARD, Map.of());

    private static final Pattern AND = Pattern.compile("(?i)[+&]| and ");

    private final Taxonomy taxonomy;
    private final Map<String, String> chosen;
    private final Map<String, Label> byKey = new HashMap<>();

    /** @param chosen the user's own mapping, from a spelling to a label's name; it comes first */
    public LabelSpellings(Taxonomy taxonomy, Map<String, String> chosen) {
        this.taxonomy = taxonomy;
        this.chosen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        this.chosen.putAll(chosen);
        spell(Label.INSPIRATION, "i, in, ins, insp, inspir, inhale, inhalation, inspiratory, breath in");
        spell(Label.EXPIRATION, "e, ex, exp, expir, exhale, exhalation, expiratory, breath out");
        spell(Label.CYCLE, "breath, breath cycle, breathing cycle, respiratory cycle");
        spell(Label.WHEEZE, "wheezing, sibilant wheeze");
        spell(Label.WHEEZE_MONOPHONIC, "monophonic wheeze, monophonic");
        spell(Label.WHEEZE_POLYPHONIC, "polyphonic wheeze, polyphonic");
        spell(Label.RHONCHUS, "rhonchi, ronchi, ronchus, sonorous wheeze");
        spell(Label.SQUAWK, "squeak");
        spell(Label.CRACKLE, "crackling, crepitation, crep, rale");
        spell(Label.CRACKLE_FINE, "fine crackle, crackles fine, fine crepitation, fine rale");
        spell(Label.CRACKLE_COARSE, "coarse crackle, crackles coarse, coarse crepitation, coarse rale");
        spell(Label.NORMAL, "vesicular, normal breath, normal breath sound");
        spell(Label.BRONCHIAL, "bronchial breathing, bronchial breath sound");
        spell(Label.DIMINISHED, "decreased, reduced, diminished breath sound");
        spell(Label.PLEURAL_RUB, "rub, friction rub, pleural friction rub");
        spell(Label.COUGH, "coughing");
        spell(Label.SPEECH, "voice, talking");
        spell(Label.HEART, "heart sound, heartbeat");
        spell(Label.ARTEFACT, "artifact");
        taxonomy.styles().forEach(style -> spell(style.label(), style.label().name()));
    }

    private void spell(Label label, String spellings) {
        for (String spelling : spellings.split(", ", -1)) {
            byKey.put(key(spelling), label);
            if (spelling.length() > 2) {
                byKey.putIfAbsent(key(spelling) + "s", label);
            }
        }
    }

    /** Only spaces and dashes are dropped: "wheeze?" says something that "wheeze" does not. */
    private static String key(String spelling) {
        return Normalizer.normalize(spelling, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\u00A0_.()-]", "");
    }

    /** Two labels for such as {@code Wheeze+Crackle}; none if the spelling is not known. */
    public List<Label> known(String typed) {
        String choice = chosen.get(typed.strip());
        if (choice != null) {
            return List.of(taxonomy.named(choice));
        }
        Label whole = byKey.get(key(typed));
        if (whole != null) {
            return typed.isBlank() ? List.of() : List.of(whole);
        }
        List<Label> parts = new ArrayList<>();
        for (String part : AND.split(typed, -1)) {
            Label label = byKey.get(key(part));
            if (label == null) {
                return List.of();
            }
            parts.add(label);
        }
        return parts.stream().distinct().toList();
    }

    public FiledReview apply(FiledReview review) {
        Map<String, List<Label>> found = new HashMap<>();
        List<FiledMark> marks = new ArrayList<>();
        for (FiledMark mark : review.marks()) {
            List<Label> labels = found.computeIfAbsent(mark.typedLabel(), typed -> meaning(mark));
            if (labels.isEmpty()) {
                marks.add(mark);
            }
            labels.forEach(label -> marks.add(label.equals(mark.label()) ? mark : mark.withLabel(label)));
        }
        return review.withMarks(marks);
    }

    /** A format may know what its own code stands for, such as HF_Lung's D. */
    public List<Label> meaning(FiledMark mark) {
        List<Label> labels = known(mark.typedLabel());
        return labels.isEmpty() ? known(mark.label().name()) : labels;
    }
}
