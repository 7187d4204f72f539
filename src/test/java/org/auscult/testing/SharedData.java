package org.auscult.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The real recordings in {@code AUSCULT_DATA}. A test that asks for them is skipped where that is not set. */
public final class SharedData {
    private SharedData() {}

    /** A file or folder of the data, such as {@code sprsound}. */
    public static Path path(String relative) {
        String folder = System.getenv("AUSCULT_DATA");
        Assumptions.assumeTrue(folder != null && !folder.isBlank(), "AUSCULT_DATA is not set");
        return Path.of(folder).resolve(relative).normalize();
    }

    /** The files of one folder that have this ending, by name. */
    public static List<Path> files(String folder, String ending) {
        try (Stream<Path> files = Files.list(path(folder))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
