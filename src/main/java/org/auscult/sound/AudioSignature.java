package org.auscult.sound;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.auscult.model.Problem;

/** What a file's outer bytes tell where FFmpeg is silent: what it was meant to be, and whether it was finished. */
final class AudioSignature {
    private static final int BYTES = 12;
    private static final String OGG_PAGE = "OggS\0";
    private static final int OGG_MAX_PAGE_BYTES = 65_307;
    private static final int OGG_LAST_PAGE = 4;
    private static final Map<String, String> FORMAT_BY_START = Map.of(
            "RIF[FX].*|RF64.*", "WAV",
            "fLaC.*", "FLAC",
            "FORM.*", "AIFF",
            "ID3.*|\u00ff[\u00e2\u00e3\u00f2\u00f3\u00fa\u00fb].*", "MP3",
            "....ftyp.*", "M4A",
            "OggS.*", "Ogg");

    private AudioSignature() {}

    /** Ogg states no length, but flags its last page (RFC 3533). */
    static boolean isUnfinishedOgg(Path path) {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            if (!text(file, 0, OGG_PAGE.length()).equals(OGG_PAGE)) {
                return false;
            }
            String tail = text(file, Math.max(0, file.length() - OGG_MAX_PAGE_BYTES), OGG_MAX_PAGE_BYTES);
            int flagsAt = tail.lastIndexOf(OGG_PAGE) + OGG_PAGE.length();
            return flagsAt >= tail.length() || (tail.charAt(flagsAt) & OGG_LAST_PAGE) == 0;
        } catch (IOException failure) {
            throw Problem.in(path, failure);
        }
    }

    private static String text(RandomAccessFile file, long at, int mostBytes) throws IOException {
        byte[] bytes = new byte[(int) Math.min(mostBytes, file.length() - at)];
        file.seek(at);
        file.readFully(bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    static String whyUnreadable(Path path) {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            String start = text(file, 0, BYTES);
            return FORMAT_BY_START.entrySet().stream()
                    .filter(format -> start.matches("(?s)" + format.getKey()))
                    .map(format -> "this " + format.getValue() + " file is cut off or damaged, or holds no sound")
                    .findFirst()
                    .orElse("not an audio file; Auscult reads WAV, FLAC, AIFF, MP3, M4A and Ogg");
        } catch (IOException failure) {
            throw Problem.in(path, failure);
        }
    }
}
