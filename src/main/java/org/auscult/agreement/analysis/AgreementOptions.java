package org.auscult.agreement.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.auscult.agreement.Bootstrap;
import org.auscult.agreement.MatchRule;
import org.auscult.model.Micros;

/**
 * The choices that a run's figures depend on.
 *
 * @param binMicros the length of the time bins
 * @param rounds of the bootstrap; with 0 there are no intervals
 */
public record AgreementOptions(MatchRule rule, long binMicros, int rounds, long seed) {
    public static final int FEWEST_ROUNDS = 100;
    public static final int LONGEST_BIN_MILLIS = 10_000;
    public static final int MOST_ROUNDS = 10_000;
    public static final AgreementOptions DEFAULT = new AgreementOptions(
            MatchRule.HALF_OVERLAP, 50 * Micros.PER_MILLI, Bootstrap.DEFAULT_ROUNDS, Bootstrap.DEFAULT_SEED);

    /** As a run stores and prints them. */
    public Map<String, Object> toMap() {
        Map<String, Object> values = new LinkedHashMap<>();
        if (rule instanceof MatchRule.Overlap overlap) {
            values.put("overlap", overlap.shareOfShorter());
        } else if (rule instanceof MatchRule.Onset onset) {
            values.put("onset_ms", Micros.toMillis(onset.toleranceMicros()));
        }
        values.put("bin_ms", Micros.toMillis(binMicros));
        values.put("rounds", rounds);
        values.put("seed", seed);
        return values;
    }

    public static AgreementOptions from(Map<String, Number> values) {
        Number onset = values.get("onset_ms");
        return new AgreementOptions(
                onset != null
                        ? new MatchRule.Onset(Micros.ofMillis(onset.doubleValue()))
                        : MatchRule.overlap(
                                Objects.requireNonNull(values.get("overlap")).doubleValue()),
                Micros.ofMillis(Objects.requireNonNull(values.get("bin_ms")).doubleValue()),
                Objects.requireNonNull(values.get("rounds")).intValue(),
                Objects.requireNonNull(values.get("seed")).longValue());
    }
}
