package org.auscult.detect.learned.train;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.auscult.detect.learned.FrameInput;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Span;
import org.auscult.simulate.Artefacts;
import org.auscult.simulate.CrackleShape;
import org.auscult.simulate.Crackles;
import org.auscult.simulate.Simulation;
import org.auscult.simulate.Timing;
import org.auscult.simulate.Wheezes;
import org.auscult.sound.Clip;
import uk.me.berndporr.iirj.Butterworth;

/** Makes each passage sound as if from another patient, room and stethoscope. */
final class Augmentation {
    private static final int RATE = FrameInput.SAMPLE_RATE;
    private static final double LARGEST_SPEED_CHANGE = 1.25;
    private static final double BACKGROUND_CHANCE = 0.3;
    private static final double SIMULATED_CHANCE = 0.08;
    private static final double ARTEFACT_CHANCE = 0.1;
    private static final double DEVICE_CHANCE = 0.5;
    private static final double HISS_CHANCE = 0.4;
    private static final int HISS_SAMPLES = 1 << 18;

    private final Lottery lottery;
    private final List<Example> normals;
    private final Random chance;
    private final float[] hiss = new float[HISS_SAMPLES];

    Augmentation(List<Example> examples, Random chance) {
        this.chance = chance;
        lottery = new Lottery(examples);
        normals = examples.stream().filter(Example::isNormal).toList();
        for (int i = 0; i < hiss.length; i++) {
            hiss[i] = (float) chance.nextGaussian();
        }
    }

    Lesson next() {
        double speed = logUniform(1 / LARGEST_SPEED_CHANGE, LARGEST_SPEED_CHANGE);
        Passage passage = Passage.anywhereIn(lottery.draw(chance), speed, chance);
        Simulation simulation = withSimulatedSounds(passage);
        float[] samples = simulation.sound().samples();
        if (happens(BACKGROUND_CHANCE) && !normals.isEmpty()) {
            // Another chest brings real heart sounds, voices and handling noise.
            Example other = normals.get(chance.nextInt(normals.size()));
            add(samples, Passage.anywhereIn(other, 1, chance).samples(), chance.nextDouble(-24, -6));
        }
        if (happens(DEVICE_CHANCE)) {
            colour(samples);
        }
        if (happens(HISS_CHANCE)) {
            int from = chance.nextInt(hiss.length - samples.length);
            add(samples, Arrays.copyOfRange(hiss, from, from + samples.length), chance.nextDouble(-60, -25));
        }
        return new Lesson(FrameInput.of(samples), Targets.of(passage, simulation.truth()));
    }

    private Simulation withSimulatedSounds(Passage passage) {
        Simulation simulation = Simulation.over(new Clip(passage.samples(), RATE), breaths(), chance.nextLong());
        if (happens(SIMULATED_CHANCE)) {
            List<Double> pitchesHz = DoubleStream.generate(() -> logUniform(110, 900))
                    .limit(chance.nextInt(1, 3))
                    .boxed()
                    .toList();
            simulation = simulation.plus(new Wheezes(
                    Label.WHEEZE,
                    pitchesHz,
                    chance.nextDouble(-6, 8) - pitchesHz.get(0) / 80,
                    Timing.INSPIRATION,
                    chance.nextInt(3),
                    chance.nextDouble(-0.25, 0.35)));
        }
        if (happens(SIMULATED_CHANCE)) {
            double twoCycleMillis = logUniform(5, 16);
            CrackleShape shape =
                    new CrackleShape(Label.CRACKLE, twoCycleMillis * chance.nextDouble(0.1, 0.18), twoCycleMillis);
            simulation = simulation.plus(Crackles.of(shape, Timing.INSPIRATION, chance.nextInt(3, 12), logUniform(2, 7))
                    .varied());
        }
        if (happens(ARTEFACT_CHANCE)) {
            Artefacts.Kind kind = chance.nextBoolean() ? Artefacts.Kind.KNOCK : Artefacts.Kind.FRICTION;
            simulation = simulation.plus(new Artefacts(kind, chance.nextInt(1, 4), logUniform(3, 20)));
        }
        return simulation;
    }

    /** Made-up places for the simulated sounds, which recur as breaths do. */
    private List<Finding> breaths() {
        double period = chance.nextDouble(1.2, 4);
        double length = period * chance.nextDouble(0.2, 0.45);
        double last = (double) Passage.SAMPLES / RATE - length;
        return DoubleStream.iterate(chance.nextDouble(period), start -> start < last, start -> start + period)
                .mapToObj(start -> Finding.event(Label.INSPIRATION, Span.ofSeconds(start, start + length)))
                .toList();
    }

    /** A random response: a bell's low pass or a diaphragm's high pass, and a resonance. */
    private void colour(float[] samples) {
        Butterworth edge = new Butterworth();
        if (chance.nextBoolean()) {
            edge.lowPass(2 * chance.nextInt(1, 3), RATE, logUniform(250, 1200));
        } else {
            edge.highPass(2, RATE, logUniform(80, 300));
        }
        Butterworth resonance = new Butterworth();
        double centreHz = logUniform(120, 1000);
        resonance.bandPass(1, RATE, centreHz, centreHz * chance.nextDouble(0.4, 1));
        double lift = chance.nextDouble(-0.7, 3);
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) edge.filter(samples[i] + lift * resonance.filter(samples[i]));
        }
    }

    private static void add(float[] samples, float[] other, double relativeDb) {
        double otherPower = FrameInput.meanPower(other);
        if (otherPower > 0) {
            float gain = (float) Math.sqrt(Math.pow(10, relativeDb / 10) * FrameInput.meanPower(samples) / otherPower);
            for (int i = 0; i < samples.length; i++) {
                samples[i] += gain * other[i];
            }
        }
    }

    private boolean happens(double probability) {
        return chance.nextDouble() < probability;
    }

    private double logUniform(double low, double high) {
        return low * Math.pow(high / low, chance.nextDouble());
    }
}
