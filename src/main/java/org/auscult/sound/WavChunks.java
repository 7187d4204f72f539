package org.auscult.sound;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.auscult.model.Problem;

/**
 * Finds the format and the samples among the chunks of a RIFF, RIFX or RF64 (EBU Tech 3306) file. Java Sound is not
 * used because it has no random access, reads neither RIFX nor RF64, and trusts lengths that recorders get wrong.
 */
final class WavChunks {
    /** The length of a chunk that was never finished, or in RF64 of one whose length stands in {@code ds64}. */
    static final long UNKNOWN_LENGTH = 0xFFFF_FFFFL;

    private static final int ID_BYTES = 4;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int FILE_HEADER_BYTES = 12;
    private static final int MAX_CHUNKS = 10_000;
    private static final Pattern SIGNATURE = Pattern.compile("(RIFF|RIFX|RF64|BW64)....WAVE", Pattern.DOTALL);
    private static final Pattern CHUNK_ID = Pattern.compile("[A-Za-z_][\\w ]{3}");

    /**
     * Where the samples lie.
     *
     * @param promisedBytes the length in the header, or 0 if the recorder never wrote it
     */
    record Data(long start, long bytes, long promisedBytes) {}

    record Contents(ByteBuffer format, Data data) {}

    private final RandomAccessFile file;
    private final long fileBytes;
    private final String signature;

    WavChunks(RandomAccessFile file) throws IOException {
        this.file = file;
        fileBytes = file.length();
        signature = text(0, FILE_HEADER_BYTES);
    }

    boolean isWav() {
        return SIGNATURE.matcher(signature).matches();
    }

    Contents find(Path path) throws IOException {
        ByteBuffer format = null;
        Data data = null;
        long longLength = 0;
        long at = FILE_HEADER_BYTES;
        for (int seen = 0; seen < MAX_CHUNKS && at + CHUNK_HEADER_BYTES <= fileBytes; seen++) {
            String id = text(at, ID_BYTES);
            long length = lengthAt(at);
            long body = at + CHUNK_HEADER_BYTES;
            if (id.equals("fmt ")) {
                format = numbers(body, (int) Math.min(length, WavFormat.EXTENSIBLE_BYTES));
            } else if (id.equals("ds64") && body + 2 * Long.BYTES <= fileBytes) {
                longLength = Math.max(0, numbers(body + Long.BYTES, Long.BYTES).getLong());
            } else if (id.equals("data")) {
                data = data(body, length == UNKNOWN_LENGTH ? longLength : length);
                length = data.bytes();
            }
            if (format != null && data != null) {
                return new Contents(format, data);
            }
            at = body + length;
            // An odd chunk is followed by a byte of padding, which some writers leave out.
            if (length % 2 == 1 && !startsChunk(at)) {
                at++;
            }
        }
        throw Problem.in(
                path,
                "the file is cut off or damaged: its WAV " + (format == null ? "header" : "data") + " is missing");
    }

    private Data data(long start, long promisedBytes) throws IOException {
        long rest = fileBytes - start;
        if (promisedBytes == 0) {
            boolean trulyEmpty = startsChunk(start) && lengthAt(start) <= rest - CHUNK_HEADER_BYTES;
            return new Data(start, trulyEmpty ? 0 : rest, 0);
        }
        // Past 4 GB a plain RIFF length wraps around.
        long bytes = promisedBytes + (Math.max(0, rest - promisedBytes) & ~UNKNOWN_LENGTH);
        return new Data(start, Math.min(bytes, rest), bytes);
    }

    private boolean startsChunk(long at) throws IOException {
        return at + CHUNK_HEADER_BYTES <= fileBytes
                && CHUNK_ID.matcher(text(at, ID_BYTES)).matches();
    }

    private long lengthAt(long chunk) throws IOException {
        return Integer.toUnsignedLong(numbers(chunk + ID_BYTES, Integer.BYTES).getInt());
    }

    private ByteBuffer numbers(long at, int count) throws IOException {
        return ByteBuffer.wrap(bytes(at, count))
                .order(signature.startsWith("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    private String text(long at, int count) throws IOException {
        return new String(bytes(at, count), StandardCharsets.ISO_8859_1);
    }

    private byte[] bytes(long at, int count) throws IOException {
        byte[] bytes = new byte[(int) Math.min(count, fileBytes - at)];
        file.seek(at);
        file.readFully(bytes);
        return bytes;
    }
}
