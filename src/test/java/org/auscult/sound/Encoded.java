package org.auscult.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.ffmpeg.ffmpeg;
import org.bytedeco.javacpp.Loader;

/** Makes compressed files with the FFmpeg program that comes with the library. */
public final class Encoded {
    private Encoded() {}

    /** Encodes into a file of this name beside the WAV. */
    public static Path copy(Path wav, String name, String... options) throws IOException, InterruptedException {
        Path target = wav.resolveSibling(name);
        List<String> command = new ArrayList<>(List.of(Loader.load(ffmpeg.class), "-v", "error", "-y", "-i"));
        command.add(wav.toString());
        command.addAll(List.of(options));
        command.add(target.toString());
        Process encoder = new ProcessBuilder(command).redirectErrorStream(true).start();
        String complaints = new String(encoder.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(encoder.waitFor()).as(complaints).isZero();
        return target;
    }
}
