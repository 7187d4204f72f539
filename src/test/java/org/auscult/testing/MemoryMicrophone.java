package org.auscult.testing;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.auscult.device.Microphone;
import org.auscult.device.Microphones;
import org.auscult.model.Problem;
import org.auscult.sound.Clip;

/** The only input there is; it gives what the test feeds it. */
public final class MemoryMicrophone implements Microphone, Microphones {
    public static final int RATE = 8000;

    private final Queue<float[]> waiting = new ConcurrentLinkedQueue<>();
    private volatile boolean unplugged;
    private volatile boolean open;

    public void feed(Clip sound) {
        waiting.add(sound.samples());
        Wait.until("the sound is read", waiting::isEmpty);
    }

    public void setUnplugged(boolean gone) {
        unplugged = gone;
    }

    public boolean isOpen() {
        return open;
    }

    @Override
    public List<String> names() {
        return unplugged ? List.of() : List.of("Test stethoscope");
    }

    @Override
    public Microphone open(String name) {
        open = true;
        return this;
    }

    @Override
    public int sampleRate() {
        return RATE;
    }

    @Override
    public float[] read() {
        if (unplugged) {
            throw new Problem("Unplugged.");
        }
        return Objects.requireNonNullElse(waiting.poll(), new float[0]);
    }

    @Override
    public boolean overran() {
        return false;
    }

    @Override
    public void close() {
        open = false;
    }
}
