package org.auscult.workflow.recording;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.auscult.model.Problem;

/**
 * Which takes this program is recording or has on its screen. A claim is the operating system's lock on a file beside
 * the take, so it ends with the program however that ends, and depends on no clock.
 */
final class TakeClaims {
    private static final String FILE = "claim";

    /** One channel for each, because closing a second one would drop the lock on Linux and macOS. */
    private static final Map<Path, FileChannel> HELD = new HashMap<>();

    private TakeClaims() {}

    /** Returns false if another running Auscult has the take, or has just cleared it away. */
    static synchronized boolean claim(Path folder) {
        try {
            Path place = folder.toRealPath();
            if (!HELD.containsKey(place)) {
                lock(place);
            }
            return HELD.containsKey(place);
        } catch (NoSuchFileException gone) {
            return false;
        } catch (IOException failure) {
            throw Problem.in(folder, failure);
        }
    }

    private static void lock(Path place) throws IOException {
        FileChannel channel =
                FileChannel.open(place.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                HELD.put(place, channel);
            }
        } finally {
            if (!HELD.containsKey(place)) {
                channel.close();
            }
        }
    }

    static synchronized void release(Path folder) throws IOException {
        FileChannel channel = HELD.remove(folder.toRealPath());
        if (channel != null) {
            channel.close();
        }
    }
}
