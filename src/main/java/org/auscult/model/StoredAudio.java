package org.auscult.model;

/**
 * An audio file in a study's {@code audio} folder.
 *
 * @param sha256 of its bytes, in lower-case hexadecimal
 * @param extension in lower case, without the dot
 */
public record StoredAudio(String sha256, String extension, AudioInfo info) {
    public String fileName() {
        return sha256 + "." + extension;
    }
}
