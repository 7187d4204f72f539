package org.auscult.detect.crackle;

import java.util.List;
import org.auscult.detect.Curve;
import org.auscult.detect.Detection;
import org.auscult.detect.Detector;
import org.auscult.detect.Method;
import org.auscult.detect.Setting;
import org.auscult.model.Family;
import org.auscult.model.Micros;
import org.auscult.model.Progress;
import org.auscult.sound.Chunk;
import org.auscult.sound.Fir;
import org.auscult.sound.Resampled;
import org.auscult.sound.Series;
import org.auscult.sound.Sound;

/** Crackles as abrupt changes of a time-varying autoregressive model, after Reyes et al. (2018, table 1). */
public final class Tvar extends Method<Tvar.Values> {
    /** The defaults are the paper's, but for the last two. */
    public record Values(
            @Setting("Band-pass to 75-1000 Hz first; false for a sound that is filtered already") boolean prefilter,
            @Setting(value = "Coefficients in the model", min = 1, max = 12) int order,
            @Setting(value = "Forgetting factor of the recursive least squares", min = 0.8, max = 0.9999)
                    double forgetting,
            @Setting(value = "Window in which the changes are judged, in ms", min = 1, max = 20) double windowMs,
            @Setting(value = "Standard deviation that every coefficient's change must pass", min = 0.0001, max = 10)
                    double threshold,
            @Setting(value = "Detections closer than this are one crackle, in ms", max = 50) double mergeMs,
            @Setting(
                            value = "Drop a detection within 300 ms of one this many times stronger; 0 as published",
                            max = 1000)
                    double maskRatio) {}

    private static final Identity IDENTITY = new Identity(
            "tvar", "2", Family.CRACKLE, "Single crackles by a time-varying autoregressive model (Reyes 2018)");
    private static final int RATE = 10_000;
    private static final Fir PREFILTER = Fir.bandPass(500, RATE, 75, 1000);
    /** The filter and the model need this long at each end of the sound. */
    private static final int SETTLING_FRAMES = RATE / 20;

    private static final int CHUNK_WINDOWS = 8192;
    private static final float RIPPLE = 1e-5f;
    private static final double MASK_REACH_MS = 300;

    public Tvar() {
        this(new Values(true, 4, 0.97, 4, 0.024, 6, 10));
    }

    private Tvar(Values values) {
        super(IDENTITY, Values.class, values);
    }

    @Override
    protected Detector withSettings(Values others) {
        return new Tvar(others);
    }

    @Override
    protected Detection analyse(Sound sound, Progress progress) {
        int window = (int) Math.round(settings.windowMs() * RATE / 1000);
        Curve curve = new Curve(sound, Micros.ofFrames(window, RATE));
        Onsets onsets = new Onsets();
        int margin = window * (RATE / 2 / window);
        Chunk.forEach(Resampled.to(RATE, sound), CHUNK_WINDOWS * window, margin, progress, chunk -> {
            float[] samples = settings.prefilter() ? PREFILTER.apply(chunk.samples()) : chunk.samples();
            float peak = Series.peak(samples, 0, samples.length);
            if (peak > 0) {
                scan(chunk, samples, 1.0 / peak, window, curve, onsets);
            }
        });
        onsets.merge(settings.mergeMs());
        if (settings.maskRatio() >= 1) {
            onsets.mask(MASK_REACH_MS, settings.maskRatio());
        }
        return new Detection(
                onsets.proposals(sound, settings.threshold()),
                List.of(curve.evidence("Coefficient change", Family.CRACKLE, settings.threshold())));
    }

    private void scan(Chunk chunk, float[] samples, double scale, int window, Curve curve, Onsets onsets) {
        AdaptivePredictor model = new AdaptivePredictor(settings.order(), settings.forgetting());
        float[][] changes = new float[settings.order()][window];
        int end = Math.min(chunk.coreTo(), samples.length - SETTLING_FRAMES);
        for (int start = 0; start + window <= end; start += window) {
            for (int i = 0; i < window; i++) {
                model.update(samples[start + i] * scale, changes, i);
            }
            if (start < Math.max(chunk.coreFrom(), SETTLING_FRAMES)) {
                continue;
            }
            double least = Double.MAX_VALUE;
            for (float[] change : changes) {
                least = Math.min(least, Series.deviation(change, 0, window));
            }
            if (least > settings.threshold() && isLevel(chunk.samples(), start)) {
                continue;
            }
            curve.raise(chunk.micros(start), least);
            if (least > settings.threshold()) {
                onsets.add(chunk.micros(start + largestChange(changes)), 0, least);
            }
        }
    }

    /** Silence with an offset leaves only the resampler's ripple, which the model would take for changes. */
    private static boolean isLevel(float[] samples, int at) {
        for (int i = at - SETTLING_FRAMES / 2; i < at + SETTLING_FRAMES / 2; i++) {
            if (Math.abs(samples[i] - samples[at]) >= RIPPLE * Math.abs(samples[at])) {
                return false;
            }
        }
        return true;
    }

    private static int largestChange(float[][] changes) {
        float[] sums = new float[changes[0].length];
        for (float[] change : changes) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += Math.abs(change[i]);
            }
        }
        return Series.indexOfMax(sums, 0, sums.length);
    }
}
