package org.auscult.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.sound.WavWriter;
import org.auscult.testing.Call;
import org.auscult.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfoCommandTest {
    @TempDir
    Path folder;

    @Test
    void aBadFileIsNamedAndTheOthersAreStillListed() throws IOException {
        Path good = folder.resolve("40069321_15.3_0_p1_981.wav");
        WavWriter.write(good, Signals.tone(400, 0.5, 1.25, 8000));
        Call call = Call.auscult("info", Files.createFile(folder.resolve("empty.wav")), good, "--json");
        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).contains("empty.wav: the file is empty");
        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(call.out()))
                .isEqualTo(
                        json.readTree(
                                """
                [{"recording": "40069321_15.3_0_p1_981", "sample_rate": 8000, "channels": 1,
                  "frames": 10000, "duration": 1.25}]"""));
        assertThat(Call.auscult("info", good).out()).contains("1.25 s, 8000 Hz, 1 channel, 10000 frames");
    }
}
