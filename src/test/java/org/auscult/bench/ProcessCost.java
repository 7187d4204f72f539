package org.auscult.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.auscult.Auscult;

/** What a process took from its start to its end. */
record ProcessCost(double seconds, double cpuSeconds) {
    private static final long POLL_MILLIS = 10;

    /** Runs {@code auscult detect}. */
    static ProcessCost ofDetecting(Path audio, String detector, String... javaOptions)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(javaOptions));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Auscult.class.getName()));
        command.addAll(List.of("detect", "--detector", detector, audio.toString()));
        return of(command);
    }

    /** @throws IOException with the process's messages, if it fails */
    static ProcessCost of(List<String> command) throws IOException, InterruptedException {
        Path messages = Files.createTempFile("auscult-bench", ".log");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(messages.toFile())
                    .start();
            // A process's CPU time can be read only while it lives.
            Duration cpu = Duration.ZERO;
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                cpu = process.info().totalCpuDuration().orElse(cpu);
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            if (process.exitValue() != 0) {
                throw new IOException(command.get(0) + " failed:\n" + Files.readString(messages));
            }
            return new ProcessCost(seconds, cpu.toMillis() / 1000.0);
        } finally {
            Files.delete(messages);
        }
    }
}
