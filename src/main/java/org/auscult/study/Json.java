package org.auscult.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import org.auscult.model.Problem;
import org.jspecify.annotations.Nullable;

/** Small values that a column holds as JSON. */
final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException failure) {
            throw new IllegalArgumentException(failure);
        }
    }

    static <T> T read(String text, TypeReference<T> type) {
        try {
            return MAPPER.readValue(text, type);
        } catch (JsonProcessingException failure) {
            throw new Problem(
                    "The study holds a damaged value (" + failure.getOriginalMessage() + "); restore it from a backup.",
                    failure);
        }
    }

    static Map<String, @Nullable Object> object(String text) {
        return read(text, new TypeReference<>() {});
    }

    static List<String> strings(String text) {
        return text.equals("[]") ? List.of() : read(text, new TypeReference<List<String>>() {});
    }
}
