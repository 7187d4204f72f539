package org.auscult.detect.trained;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Permission;
import java.util.List;
import org.auscult.detect.Sounds;
import org.auscult.detect.catalog.Detectors;
import org.auscult.detect.trained.fitting.Fitting;
import org.auscult.detect.trained.fitting.TrainingRecording;
import org.auscult.model.Progress;
import org.auscult.simulate.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DJL reads its settings as its classes load, so only a fresh process shows what a user's first run does. */
class OfflineTest {
    /** Later Javas have none. There the watch sees sockets, which every URL connection uses, but no channels. */
    private static final boolean HAS_SECURITY_MANAGER = Runtime.version().feature() < 24;

    /** Predicts and trains, with every use of the network refused before it starts, and printed. */
    static final class Watched {
        private Watched() {}

        @SuppressWarnings({"removal", "deprecation"})
        private static void watch() throws IOException {
            if (HAS_SECURITY_MANAGER) {
                System.setSecurityManager(new SecurityManager() {
                    @Override
                    public void checkPermission(Permission wanted) {
                        if (wanted instanceof java.net.SocketPermission || wanted instanceof java.net.URLPermission) {
                            throw refusal();
                        }
                    }
                });
            } else {
                java.net.Socket.setSocketImplFactory(() -> {
                    throw refusal();
                });
            }
        }

        private static SecurityException refusal() {
            System.out.println("refused");
            return new SecurityException("offline");
        }

        public static void main(String[] arguments) throws IOException {
            watch();
            Simulation wheezing = Sounds.wheezing(400.0);
            System.out.println("learned " + Detectors.best().caveat().isEmpty());
            System.out.println("proposed "
                    + !Sounds.found(Detectors.best(), wheezing.sound()).isEmpty());
            new Fitting(FrameNetwork.of(Architecture.FRAME_CNN), 1, 1, null, List.of())
                    .run(
                            List.of(TrainingRecording.of("one", "one", "", wheezing.sound(), wheezing.truth())),
                            List.of(),
                            epoch -> {},
                            Progress.NONE);
            try {
                try (java.net.Socket socket = new java.net.Socket()) {
                    socket.bind(new java.net.InetSocketAddress(java.net.InetAddress.getLoopbackAddress(), 0));
                }
            } catch (SecurityException refused) {
                System.out.println("the watch works");
            }
        }
    }

    @Test
    void aFirstRunUnpacksPyTorchPredictsAndTrainsWithoutTheNetwork(@TempDir Path emptyCache)
            throws IOException, InterruptedException {
        Path output = emptyCache.resolve("output.txt");
        Path messages = emptyCache.resolve("messages.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.security.manager=" + (HAS_SECURITY_MANAGER ? "allow" : "disallow"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Watched.class.getName())
                .redirectOutput(output.toFile())
                .redirectError(messages.toFile());
        builder.environment().keySet().removeAll(List.of("DJL_OFFLINE", "OPT_OUT_TRACKING", "ENGINE_CACHE_DIR"));
        builder.environment().put("DJL_CACHE_DIR", emptyCache.toString());
        assertThat(builder.start().waitFor()).as(Files.readString(messages)).isZero();
        assertThat(Files.readAllLines(output))
                .containsExactly("learned true", "proposed true", "refused", "the watch works");
    }
}
