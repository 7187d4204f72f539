package org.auscult.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bytedeco.ffmpeg.global.avutil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class NoticesTest {
    /** Switches of FFmpeg's own, and libraries that come from the system and are not shipped. */
    private static final Set<String> NOT_WORKS =
            Set.of("shared", "version3", "runtime-cpudetect", "hwaccel", "pthreads", "libxcb", "libpulse");

    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void everyLibraryThatIsBuiltIntoFfmpegHasItsNotice() throws IOException {
        String notices = Files.readString(Path.of("installers/NOTICES.md"));
        List<String> built = Pattern.compile("--enable-([\\w-]+)")
                .matcher(avutil.avutil_configuration().getString())
                .results()
                .map(found -> found.group(1))
                .filter(name -> !NOT_WORKS.contains(name))
                .toList();
        assertThat(avutil.avutil_license().getString()).isEqualTo("LGPL version 3 or later");
        assertThat(built).contains("libopus").allSatisfy(name -> assertThat(notices)
                .contains("`" + name + "`"));
        assertThat(Pattern.compile("\\]\\((licences/[^)]+)\\)").matcher(notices).results())
                .isNotEmpty()
                .allSatisfy(
                        link -> assertThat(Path.of("installers", link.group(1))).isNotEmptyFile());
    }
}
