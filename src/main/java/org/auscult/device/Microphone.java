package org.auscult.device;

/** An open input of one channel. One thread uses it. */
public interface Microphone extends AutoCloseable {
    int sampleRate();

    /** What has arrived since the last call, perhaps nothing. It does not wait, and throws a Problem once the input is gone. */
    float[] read();

    /** Whether the device's buffer was full at the last read, so that sound before it may be missing. */
    boolean overran();

    @Override
    void close();
}
