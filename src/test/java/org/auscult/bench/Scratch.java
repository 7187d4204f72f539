package org.auscult.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.study.Folders;

/** A temporary folder that goes with all that is in it. */
record Scratch(Path folder) implements AutoCloseable {
    static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("auscult-bench"));
    }

    @Override
    public void close() throws IOException {
        Folders.deleteTree(folder);
    }
}
