package org.auscult.ui.safety;

import java.nio.file.Path;
import java.util.function.Function;
import org.auscult.model.Progress;

/** Work that needs the study off the screen. */
@FunctionalInterface
public interface Reopening {
    /** Closes the study, does the work off the JavaFX thread, opens the study again and shows what the work returned. */
    void after(Path study, String title, Function<Progress, String> work);
}
