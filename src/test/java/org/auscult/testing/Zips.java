package org.auscult.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Takes a zip file apart and puts one together, to see what is in it or to spoil it. */
public final class Zips {
    private Zips() {}

    public static Map<String, byte[]> read(Path file) {
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            Map<String, byte[]> entries = new LinkedHashMap<>();
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
            return entries;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The file's own bytes, then each entry's name and unpacked bytes, a character a byte. */
    public static String everyByte(Path file) throws IOException {
        StringBuilder all = new StringBuilder(Files.readString(file, StandardCharsets.ISO_8859_1));
        read(file).forEach((name, bytes) -> all.append(name).append(new String(bytes, StandardCharsets.ISO_8859_1)));
        return all.toString();
    }

    public static Path write(Path file, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }
}
