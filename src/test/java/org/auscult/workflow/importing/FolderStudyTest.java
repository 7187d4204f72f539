package org.auscult.workflow.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderStudyTest {
    @TempDir
    Path temp;

    private String studyOf(String folder) throws IOException {
        try (Study study = FolderStudy.open(temp.resolve("studies"), Files.createDirectories(temp.resolve(folder)))) {
            return study.name();
        }
    }

    @Test
    void eachFolderHasAStudyOfItsOwnAndFindsItAgain() throws IOException {
        Study.openOrCreate(temp.resolve("studies/Clinic.auscult")).close();

        assertThat(studyOf("a/recordings")).isEqualTo("recordings");
        assertThat(studyOf("b/recordings")).isEqualTo("recordings (2)");
        assertThat(studyOf("a/../a/recordings")).isEqualTo("recordings");
        assertThat(studyOf("b/recordings")).isEqualTo("recordings (2)");
        assertThat(studyOf("Clinic")).isEqualTo("Clinic (2)");
    }
}
