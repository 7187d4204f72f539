package org.auscult.exchange.format;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.auscult.exchange.RecordingName;

/** The address by which a file names its audio. Only the name is taken from it; it is never opened. */
final class AudioAddress {
    private AudioAddress() {}

    static String of(String fileName) {
        return URLEncoder.encode(fileName, StandardCharsets.UTF_8).replace("+", "%20");
    }

    static String recordingOf(String address) {
        // Label Studio gives a local file as "?d=path", and signs other addresses with a query.
        int local = address.indexOf("?d=");
        String path = local >= 0
                ? address.substring(local + "?d=".length())
                : address.contains("://") ? address.split("\\?", 2)[0] : address;
        try {
            return RecordingName.ofTyped(URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8));
        } catch (IllegalArgumentException notEncoded) {
            return RecordingName.ofTyped(path);
        }
    }
}
