package org.auscult.study;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.auscult.model.Named;
import org.auscult.model.Problem;
import org.jspecify.annotations.Nullable;

/** Reads the columns that JDBC has no direct way for: those that may be null, and closed sets. */
final class Columns {
    private static final ClassValue<Map<String, Object>> MEMBERS_BY_ID = new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants())
                    .collect(Collectors.toMap(member -> ((Named) member).id(), member -> member));
        }
    };

    private Columns() {}

    static @Nullable Long longOrNull(ResultSet row, String column) throws SQLException {
        long value = row.getLong(column);
        return row.wasNull() ? null : value;
    }

    static @Nullable Double doubleOrNull(ResultSet row, String column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? null : value;
    }

    static <E extends Enum<E> & Named> E named(ResultSet row, String column, Class<E> type) throws SQLException {
        return named(row.getString(column), type);
    }

    static <E extends Enum<E> & Named> E named(String id, Class<E> type) {
        Object member = MEMBERS_BY_ID.get(type).get(id);
        if (member == null) {
            throw new Problem(
                    "The study holds an unknown " + type.getSimpleName() + " '" + id + "'; restore it from a backup.");
        }
        return type.cast(member);
    }

    static <E extends Enum<E> & Named> @Nullable E namedOrNull(ResultSet row, String column, Class<E> type)
            throws SQLException {
        String id = row.getString(column);
        return id == null ? null : named(id, type);
    }

    static @Nullable String idOrNull(@Nullable Named member) {
        return member == null ? null : member.id();
    }
}
