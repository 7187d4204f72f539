package org.auscult.study;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auscult.model.Named;

/** A copy of a study's database, in its {@code backups} folder. The audio is not copied: it never changes. */
public record Backup(Path file, Instant madeAt, Reason reason) {
    /** Why it was made. Only automatic backups are ever cleared away. */
    public enum Reason implements Named {
        AUTOMATIC,
        MANUAL,
        BEFORE_RESTORE,
        BEFORE_UPGRADE,
        /** A database that a restore replaced because it could not be read. It is kept for salvage only. */
        DAMAGED
    }

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HHmmss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final Pattern NAME = Pattern.compile("(.+Z)-([a-z-]+)\\.db");

    static Backup in(Path folder, Instant madeAt, Reason reason) {
        String stamp = STAMP.format(madeAt);
        return new Backup(folder.resolve(stamp + "-" + reason.id() + ".db"), STAMP.parse(stamp, Instant::from), reason);
    }

    /** A file that was renamed or put there by hand is dated by the file system. */
    static Backup of(Path file) {
        String name = String.valueOf(file.getFileName());
        Matcher parts = NAME.matcher(name);
        Backup unnamed = new Backup(
                file,
                Instant.ofEpochMilli(file.toFile().lastModified()),
                name.startsWith("format-") ? Reason.BEFORE_UPGRADE : Reason.MANUAL);
        try {
            return parts.matches()
                    ? new Backup(
                            file,
                            STAMP.parse(parts.group(1), Instant::from),
                            Named.parse(Reason.class, parts.group(2)).orElse(Reason.MANUAL))
                    : unnamed;
        } catch (DateTimeParseException notOurs) {
            return unnamed;
        }
    }

    public String name() {
        return String.valueOf(file.getFileName());
    }

    public String localTime() {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
                .format(madeAt.atZone(ZoneId.systemDefault()));
    }
}
