package org.auscult.sound;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Builds WAV files chunk by chunk, rightly or wrongly. */
final class WavBytes {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    WavBytes() {
        bytes.writeBytes("RIFF\0\0\0\0WAVE".getBytes(StandardCharsets.US_ASCII));
    }

    static ByteBuffer littleEndian(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    WavBytes format(int tag, int channels, int rate, int bytesPerSecond, int blockAlign, int bits) {
        return chunk(
                "fmt ",
                littleEndian(16)
                        .putShort((short) tag)
                        .putShort((short) channels)
                        .putInt(rate)
                        .putInt(bytesPerSecond)
                        .putShort((short) blockAlign)
                        .putShort((short) bits)
                        .array());
    }

    WavBytes format(PcmEncoding encoding, int channels, int rate) {
        int block = channels * encoding.bytes();
        return format(encoding.isFloat() ? 3 : 1, channels, rate, rate * block, block, 8 * encoding.bytes());
    }

    WavBytes chunk(String id, byte[] body) {
        return chunk(id, body.length, body).raw(new byte[body.length % 2]);
    }

    WavBytes chunk(String id, long statedLength, byte[] body) {
        return raw(id.getBytes(StandardCharsets.US_ASCII))
                .raw(littleEndian(4).putInt((int) statedLength).array())
                .raw(body);
    }

    WavBytes raw(byte[] more) {
        bytes.writeBytes(more);
        return this;
    }

    Path saveAs(Path file) throws IOException {
        return Files.write(file, bytes.toByteArray());
    }
}
