package org.auscult.ui.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureDialogTest {
    @TempDir
    Path temp;

    @Test
    void choosingSvgAndKeepingTheSuggestedNameGivesSvg() {
        assertThat(PictureDialog.fileFor(temp.resolve("timeline.png"), true)).isEqualTo(temp.resolve("timeline.svg"));
    }

    @Test
    void aNameTypedAsSvgGivesSvgUnderTheDefaultFilter() {
        assertThat(PictureDialog.fileFor(temp.resolve("roc.svg"), false)).isEqualTo(temp.resolve("roc.svg"));
    }

    @Test
    void aNameWithoutAnEndingGetsThatOfTheFilter() {
        assertThat(PictureDialog.fileFor(temp.resolve("roc"), false)).isEqualTo(temp.resolve("roc.png"));
        assertThat(PictureDialog.fileFor(temp.resolve("roc"), true)).isEqualTo(temp.resolve("roc.svg"));
    }
}
