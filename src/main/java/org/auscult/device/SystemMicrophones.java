package org.auscult.device;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.TargetDataLine;
import org.auscult.model.Problem;
import org.auscult.sound.PcmEncoding;

/** The inputs that Java Sound knows. */
public final class SystemMicrophones implements Microphones {
    /** As ALSA's default device calls itself. */
    private static final String ALSA_DEFAULT = " [default]";

    private static final String DEFAULT_NAME = "System default";

    /** Tried in this order: many devices refuse a stethoscope's usual 4 or 8 kHz, and some refuse one channel. */
    private static final List<AudioFormat> FORMATS = IntStream.of(44_100, 48_000, 16_000, 8_000)
            .boxed()
            .flatMap(rate -> Stream.of(1, 2).map(channels -> new AudioFormat(rate, Short.SIZE, channels, true, false)))
            .toList();

    /** Enough to ride out a slow disk. It adds no delay, since the buffer is emptied as it fills. */
    private static final int BUFFER_SECONDS = 2;

    @Override
    public List<String> names() {
        return inputs().map(SystemMicrophones::nameOf).distinct().toList();
    }

    private static Stream<Mixer> inputs() {
        return Arrays.stream(AudioSystem.getMixerInfo())
                .map(AudioSystem::getMixer)
                .filter(mixer -> mixer.isLineSupported(new DataLine.Info(TargetDataLine.class, null)));
    }

    private static String nameOf(Mixer mixer) {
        String name = mixer.getMixerInfo().getName();
        return name.endsWith(ALSA_DEFAULT) ? DEFAULT_NAME : name;
    }

    @Override
    public Microphone open(String name) {
        Mixer mixer = inputs().filter(input -> nameOf(input).equals(name))
                .findFirst()
                .orElseThrow(() -> new Problem("The input “" + name + "” is not connected, or is in use."));
        return FORMATS.stream()
                .flatMap(format -> tryToOpen(mixer, format).stream())
                .findFirst()
                .orElseThrow(
                        () -> new Problem(
                                "The input “" + name
                                        + "” cannot be opened. Another program may be using it, or the system may not allow Auscult to."));
    }

    private static Optional<Microphone> tryToOpen(Mixer mixer, AudioFormat format) {
        try {
            TargetDataLine line = (TargetDataLine) mixer.getLine(new DataLine.Info(TargetDataLine.class, format));
            line.open(format, BUFFER_SECONDS * (int) format.getSampleRate() * format.getFrameSize());
            line.start();
            return Optional.of(new OpenLine(line));
        } catch (LineUnavailableException | IllegalArgumentException refused) {
            return Optional.empty();
        }
    }

    private static final class OpenLine implements Microphone {
        /** Java Sound does not report that a device is gone: its line just gives nothing. */
        private static final long STALL_NANOS = TimeUnit.SECONDS.toNanos(3);

        private final TargetDataLine line;
        private long lastSoundNanos = System.nanoTime();
        private boolean overran;

        OpenLine(TargetDataLine line) {
            this.line = line;
        }

        @Override
        public int sampleRate() {
            return (int) line.getFormat().getSampleRate();
        }

        /** Of two channels it gives the mean, as the stethoscope may be on either. */
        @Override
        public float[] read() {
            int frameBytes = line.getFormat().getFrameSize();
            int waiting = Math.max(0, line.available());
            byte[] bytes = new byte[waiting - waiting % frameBytes];
            int frames = bytes.length == 0 ? 0 : line.read(bytes, 0, bytes.length) / frameBytes;
            if (frames > 0) {
                lastSoundNanos = System.nanoTime();
            } else if (System.nanoTime() - lastSoundNanos > STALL_NANOS) {
                throw new Problem(Capture.DEVICE_GONE);
            }
            overran = frames > 0 && waiting >= line.getBufferSize();
            ByteBuffer stored = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            float[] first = new float[frames];
            float[] last = new float[frames];
            PcmEncoding.SIGNED_16.decode(stored, 0, frameBytes, first, 0, frames);
            PcmEncoding.SIGNED_16.decode(stored, frameBytes - Short.BYTES, frameBytes, last, 0, frames);
            for (int frame = 0; frame < frames; frame++) {
                first[frame] = (first[frame] + last[frame]) / 2;
            }
            return first;
        }

        @Override
        public boolean overran() {
            return overran;
        }

        @Override
        public void close() {
            line.close();
        }
    }
}
