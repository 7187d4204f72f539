package org.auscult.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.auscult.model.Problem;

/** The {@code fmt } chunk of a WAV file that holds plain integer or floating-point samples. */
record WavFormat(int sampleRate, int channels, PcmEncoding encoding, ByteOrder order) {
    static final int INTEGER_TAG = 1;
    static final int FLOAT_TAG = 3;
    static final int PLAIN_BYTES = 16;
    static final int EXTENSIBLE_BYTES = 40;

    private static final int EXTENSIBLE_TAG = 0xFFFE;
    private static final int SUBFORMAT_AT = 24;

    /** Empty if the samples are compressed, as u-law and ADPCM are. */
    static Optional<WavFormat> parse(Path file, ByteBuffer chunk) {
        if (chunk.remaining() < PLAIN_BYTES) {
            throw Problem.in(file, "the file is cut off or damaged: its WAV header is incomplete");
        }
        int tag = Short.toUnsignedInt(chunk.getShort());
        int channels = Short.toUnsignedInt(chunk.getShort());
        long sampleRate = Integer.toUnsignedLong(chunk.getInt());
        long bytesPerSecond = Integer.toUnsignedLong(chunk.getInt());
        int blockAlign = Short.toUnsignedInt(chunk.getShort());
        int bits = Short.toUnsignedInt(chunk.getShort());
        if (tag == EXTENSIBLE_TAG && chunk.limit() >= EXTENSIBLE_BYTES) {
            tag = chunk.getInt(SUBFORMAT_AT);
        }
        AudioLimits.checkFormat(file, sampleRate, channels);
        if (tag != INTEGER_TAG && tag != FLOAT_TAG) {
            return Optional.empty();
        }
        // blockAlign is wrong in every SPRSound file. It is believed only where it says 24 bits are padded to 32.
        int packedBytes = (bits + Byte.SIZE - 1) / Byte.SIZE;
        boolean padded = packedBytes == PcmEncoding.SIGNED_24.bytes()
                && blockAlign == channels * Integer.BYTES
                && bytesPerSecond == sampleRate * blockAlign;
        int bytes = padded ? Integer.BYTES : packedBytes;
        boolean isFloat = tag == FLOAT_TAG;
        PcmEncoding encoding = Arrays.stream(PcmEncoding.values())
                .filter(candidate -> candidate.bytes() == bytes && candidate.isFloat() == isFloat)
                .findFirst()
                .orElseThrow(() -> Problem.in(file, "its WAV header is damaged: it claims " + bits + " bits a sample"));
        return Optional.of(new WavFormat((int) sampleRate, channels, encoding, chunk.order()));
    }

    int frameBytes() {
        return channels * encoding.bytes();
    }
}
