package org.auscult.study;

import java.nio.file.Path;
import org.auscult.model.Problem;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** Puts SQLite's failures into words that a user can act on. */
final class SqliteFailures {
    /** An extended result code has its primary one in the low byte. */
    private static final int PRIMARY_CODE = 0xff;

    private SqliteFailures() {}

    /** A {@link Problem}, or the failure itself where it is a fault of the program. */
    static RuntimeException explain(Path file, JdbiException failure) {
        if (!(failure.getCause() instanceof SQLiteException sqlite)) {
            return failure;
        }
        if (kindOf(sqlite) == SQLiteErrorCode.SQLITE_CORRUPT || kindOf(sqlite) == SQLiteErrorCode.SQLITE_NOTADB) {
            Problem damage = new DamagedStudy(file, "the database is damaged");
            damage.initCause(failure);
            return damage;
        }
        String cause =
                switch (kindOf(sqlite)) {
                    case SQLITE_FULL -> "the disk is full; this change was not stored, and all earlier ones are safe";
                    case SQLITE_IOERR ->
                        "the disk failed to read or write, and may be full or unplugged; this change was not stored";
                    case SQLITE_READONLY, SQLITE_PERM, SQLITE_CANTOPEN ->
                        "cannot be written; its folder may be read-only";
                    case SQLITE_BUSY, SQLITE_LOCKED ->
                        "another program is writing to this study; try again in a moment";
                    case SQLITE_CONSTRAINT -> "this change conflicts with other work in the study, and was not made";
                    default -> null;
                };
        return cause == null ? failure : new Problem(file + ": " + cause, failure);
    }

    static boolean isBusy(Problem problem) {
        return problem.getCause() instanceof JdbiException failure
                && failure.getCause() instanceof SQLiteException sqlite
                && kindOf(sqlite) == SQLiteErrorCode.SQLITE_BUSY;
    }

    private static SQLiteErrorCode kindOf(SQLiteException failure) {
        return SQLiteErrorCode.getErrorCode(failure.getResultCode().code & PRIMARY_CODE);
    }
}
