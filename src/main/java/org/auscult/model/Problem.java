package org.auscult.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A failure that the user can understand and mend. Its message, shown as it is, names the file, place and cause. */
public class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Problem(String message) {
        super(message);
    }

    public Problem(String message, Throwable cause) {
        super(message, cause);
    }

    public static Problem in(Path file, String cause) {
        return new Problem(file + ": " + cause);
    }

    public static Problem in(Path file, long line, String cause) {
        return new Problem(file + ", line " + line + ": " + cause);
    }

    public static Problem in(Path file, IOException failure) {
        return new Problem(file + ": " + causeOf(failure), failure);
    }

    private static String causeOf(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied; the file or its folder may be read-only";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (reason == null) {
            return "could not be read or written";
        }
        return reason.contains("No space left") || reason.contains("not enough space") ? "the disk is full" : reason;
    }
}
