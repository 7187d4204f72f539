package org.auscult.model;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 of values in order, to tell later whether they have changed. */
public final class Fingerprint {
    private final MessageDigest digest = sha256();
    private final ByteBuffer number = ByteBuffer.allocate(Long.BYTES);

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }

    public Fingerprint add(long value) {
        digest.update(number.putLong(0, value).array());
        return this;
    }

    public Fingerprint add(String text) {
        add(text.length());
        digest.update(text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    public Fingerprint add(Span span) {
        return add(span.startMicros()).add(span.endMicros());
    }

    public String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
