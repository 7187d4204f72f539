package org.auscult.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A member of a closed set, with the word that stands for it in files, SQL and on the command line. */
public interface Named {
    String name();

    /** {@code IN_PROGRESS} is {@code in-progress}. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** {@code IN_PROGRESS} is {@code In progress}. */
    default String title() {
        return name().charAt(0) + id().substring(1).replace('-', ' ');
    }

    /** Finds a member by its ID, in any letter case and with spaces or underscores for hyphens. */
    static <E extends Enum<E> & Named> Optional<E> parse(Class<E> type, String typed) {
        String id = typed.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
        return Arrays.stream(type.getEnumConstants())
                .filter(member -> member.id().equals(id))
                .findFirst();
    }
}
