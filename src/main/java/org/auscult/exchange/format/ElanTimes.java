package org.auscult.exchange.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.exchange.sheet.Limits;
import org.auscult.model.Span;

/** When the annotations of an ELAN file are: by their time slots, or by the annotation that they refer to. */
final class ElanTimes {
    static final BigDecimal MILLIS_PER_SECOND = BigDecimal.valueOf(1000);

    private static final String FROM = "TIME_SLOT_REF1";
    private static final String TO = "TIME_SLOT_REF2";

    private final long originMicros;
    private final Map<String, Long> slotMicros = new HashMap<>();
    private final Map<String, XmlElement> annotations = new HashMap<>();

    ElanTimes(XmlElement document, long originMicros) {
        this.originMicros = originMicros;
        document.all("TIME_ORDER", "TIME_SLOT").forEach(slot -> slot.micros("TIME_VALUE", MILLIS_PER_SECOND)
                .ifPresent(micros -> slotMicros.put(slot.attribute("TIME_SLOT_ID"), micros)));
        Map<String, String> parents = new HashMap<>();
        document.all("TIER").forEach(tier -> parents.put(tier.attribute("TIER_ID"), tier.attribute("PARENT_REF")));
        // A tier's slots may hang on those of its parent, so parents go first.
        document.all("TIER")
                .sorted(Comparator.comparingLong(tier -> depth(tier, parents)))
                .forEach(tier -> {
                    annotationsOf(tier)
                            .forEach(annotation -> annotations.put(annotation.attribute("ANNOTATION_ID"), annotation));
                    spreadOpenSlots(tier);
                });
    }

    static Stream<XmlElement> annotationsOf(XmlElement tier) {
        return tier.all("ANNOTATION").flatMap(wrapper -> wrapper.children().stream());
    }

    private static long depth(XmlElement tier, Map<String, String> parents) {
        return Stream.iterate(tier.attribute("PARENT_REF"), id -> !id.isEmpty(), id -> parents.getOrDefault(id, ""))
                .limit(Limits.NESTING)
                .count();
    }

    /** Slots without a time share the time between their timed neighbours evenly, as ELAN draws them. */
    private void spreadOpenSlots(XmlElement tier) {
        Map<String, String> next = new LinkedHashMap<>();
        tier.all("ANNOTATION", "ALIGNABLE_ANNOTATION")
                .forEach(annotation -> next.put(annotation.attribute(FROM), annotation.attribute(TO)));
        for (String first : List.copyOf(next.keySet())) {
            Long from = slotMicros.get(first);
            if (from == null) {
                continue;
            }
            List<String> open = new ArrayList<>();
            String slot = next.remove(first);
            for (; slot != null && !slotMicros.containsKey(slot); slot = next.remove(slot)) {
                open.add(slot);
            }
            Long to = slot == null ? null : slotMicros.get(slot);
            for (int index = 0; to != null && index < open.size(); index++) {
                slotMicros.put(open.get(index), from + Math.round((to - from) * (index + 1.0) / (open.size() + 1)));
            }
        }
    }

    Span spanOf(XmlElement annotation) {
        XmlElement timed = annotation;
        for (int steps = 0; timed.name().equals("REF_ANNOTATION"); steps++) {
            timed = annotations.get(timed.attribute("ANNOTATION_REF"));
            if (timed == null || steps > Limits.NESTING) {
                throw annotation.problem("refers to an annotation that is missing, or in a circle");
            }
        }
        Long start = slotMicros.get(timed.attribute(FROM));
        Long end = slotMicros.get(timed.attribute(TO));
        if (start == null || end == null) {
            throw annotation.problem(
                    "its time slot is missing, or has no time and no neighbours with one; align it in ELAN");
        }
        return Bounds.span(originMicros + start, originMicros + end, annotation::problem);
    }
}
