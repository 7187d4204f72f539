package org.auscult.sound;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.auscult.model.Problem;

/** Tells from its first bytes what a file that would not decode was meant to be. */
final class AudioSignature {
    private static final int BYTES = 12;
    private static final Map<String, String> FORMAT_BY_START = Map.of(
            "RIF[FX].*|RF64.*", "WAV",
            "fLaC.*", "FLAC",
            "FORM.*", "AIFF",
            "ID3.*|\u00ff[\u00e2\u00e3\u00f2\u00f3\u00fa\u00fb].*", "MP3",
            "....ftyp.*", "M4A",
            "OggS.*", "Ogg");

    private AudioSignature() {}

    static String whyUnreadable(Path path) {
        try (InputStream in = new FileInputStream(path.toFile())) {
            String start = new String(in.readNBytes(BYTES), StandardCharsets.ISO_8859_1);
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
