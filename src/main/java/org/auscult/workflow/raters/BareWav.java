package org.auscult.workflow.raters;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.sound.PcmEncoding;
import org.auscult.sound.Sound;
import org.auscult.sound.WavWriter;

/** One channel of a recording as a WAV file that holds its samples and nothing of the original's tags. */
public final class BareWav {
    private static final int FRAMES_AT_ONCE = 1 << 16;
    private static final int RIFF_LENGTH_AT = 4;
    private static final int CHUNK_HEADER_BYTES = 8;

    private BareWav() {}

    /** @param padding of an even length; it goes into a JUNK chunk, so that two copies of one sound differ as files */
    public static void write(Sound sound, String padding, OutputStream out) throws IOException {
        Path plain = Files.createTempFile("auscult-", ".wav");
        try {
            WavWriter.write(plain, sound, fitsSixteenBits(sound) ? PcmEncoding.SIGNED_16 : PcmEncoding.FLOAT_32);
            byte[] junk = padding.getBytes(StandardCharsets.US_ASCII);
            try (InputStream in = Files.newInputStream(plain)) {
                ByteBuffer riff =
                        ByteBuffer.wrap(in.readNBytes(CHUNK_HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
                out.write(riff.putInt(RIFF_LENGTH_AT, riff.getInt(RIFF_LENGTH_AT) + CHUNK_HEADER_BYTES + junk.length)
                        .array());
                in.transferTo(out);
            }
            out.write(ByteBuffer.allocate(CHUNK_HEADER_BYTES + junk.length)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put("JUNK".getBytes(StandardCharsets.US_ASCII))
                    .putInt(junk.length)
                    .put(junk)
                    .array());
        } finally {
            Files.deleteIfExists(plain);
        }
    }

    private static boolean fitsSixteenBits(Sound sound) {
        for (long frame = 0; frame < sound.frames(); frame += FRAMES_AT_ONCE) {
            for (float sample : sound.read(frame, FRAMES_AT_ONCE)) {
                float scaled = sample * 0x1p15f;
                if (scaled != (short) scaled) {
                    return false;
                }
            }
        }
        return true;
    }
}
