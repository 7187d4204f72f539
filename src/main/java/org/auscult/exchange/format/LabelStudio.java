package org.auscult.exchange.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.exchange.Detail;
import org.auscult.exchange.FiledMark;
import org.auscult.exchange.FiledReview;
import org.auscult.exchange.Format;
import org.auscult.exchange.Losses;
import org.auscult.exchange.RecordingName;
import org.auscult.exchange.Source;
import org.auscult.model.Micros;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.model.Span;
import org.auscult.model.Wording;
import org.jspecify.annotations.Nullable;

/** Label Studio's JSON export: a task a recording, an annotation a rater. Cancelled ones and predictions are no one's. */
public final class LabelStudio implements Format {
    private static final String ANNOTATIONS = "annotations";
    private static final String OLD_ANNOTATIONS = "completions";

    /** Label Studio puts this before the name of a file that is uploaded to it. */
    private static final Pattern UPLOAD_PREFIX = Pattern.compile("^[0-9a-f]{8}-");

    @Override
    public Traits traits() {
        return new Traits(
                "label-studio",
                "Label Studio",
                ".json",
                ANYONE,
                Set.of(
                        Detail.SEVERAL_RECORDINGS,
                        Detail.SEVERAL_RATERS,
                        Detail.VERDICTS,
                        Detail.NOTE,
                        Detail.EVENT_SCOPE,
                        Detail.MICROSECONDS));
    }

    @Override
    public boolean recognises(Source source) {
        return source.isJson() && JsonPlace.root(source).each("task").stream().allMatch(LabelStudio::isTask);
    }

    private static boolean isTask(JsonPlace task) {
        return task.has("data")
                || task.get(task.has(ANNOTATIONS) ? ANNOTATIONS : OLD_ANNOTATIONS).each("annotation").stream()
                        .anyMatch(annotation -> annotation.has("result"));
    }

    @Override
    public List<FiledReview> read(Source source) {
        List<FiledReview> reviews = new ArrayList<>();
        int cancelled = 0;
        int predictions = 0;
        for (JsonPlace task : JsonPlace.root(source).each("task")) {
            if (!isTask(task)) {
                throw task.problem("not a Label Studio task; export the project as JSON");
            }
            String recording = recordingOf(task).orElse(source.recording());
            Map<String, Integer> rounds = new HashMap<>();
            predictions += task.get("predictions").each("prediction").size();
            for (JsonPlace annotation : task.get(task.has(ANNOTATIONS) ? ANNOTATIONS : OLD_ANNOTATIONS)
                    .each("annotation")) {
                if (annotation.get("was_cancelled").node().asBoolean()) {
                    cancelled++;
                } else {
                    String rater = raterOf(annotation.get("completed_by"));
                    int next = rounds.merge(rater, 1, Integer::sum);
                    reviews.add(review(
                            annotation,
                            recording,
                            rater,
                            annotation.has("round")
                                    ? ReviewTable.round(annotation.numberOrNull("round"), annotation::problem)
                                    : next));
                }
            }
        }
        if (cancelled + predictions > 0) {
            source.warn("left out " + Wording.count(cancelled, "cancelled annotation") + " and "
                    + Wording.count(predictions, "prediction") + ", which are no one's opinion");
        }
        return reviews;
    }

    private static Optional<String> recordingOf(JsonPlace task) {
        JsonPlace data = task.get("data");
        return Stream.concat(
                        Stream.of(
                                data.get("audio").text(),
                                data.get("url").text(),
                                task.get("file_upload").text()),
                        data.node().properties().stream()
                                .map(field -> field.getValue().asText())
                                .filter(text -> !RecordingName.ofTyped(text).equals(text)))
                .filter(address -> !address.isEmpty())
                .findFirst()
                .map(address -> address.contains("/upload/")
                                || address.equals(task.get("file_upload").text())
                        ? UPLOAD_PREFIX
                                .matcher(AudioAddress.recordingOf(address))
                                .replaceFirst("")
                        : AudioAddress.recordingOf(address));
    }

    private static String raterOf(JsonPlace who) {
        if (who.node().isObject()) {
            return who.has("email") ? who.get("email").text() : raterOf(who.get("id"));
        }
        return who.node().isNumber() ? "annotator " + who.text() : who.text();
    }

    private static FiledReview review(JsonPlace annotation, String recording, String rater, int round) {
        List<String> verdicts = new ArrayList<>();
        Map<String, List<JsonPlace>> regions = new LinkedHashMap<>();
        for (JsonPlace result : annotation.get("result").each("result")) {
            JsonPlace value = result.get("value");
            if (value.has("start") || value.has("end")) {
                regions.computeIfAbsent(
                                result.has("id")
                                        ? result.get("id").text() + value.span(Micros.PER_SECOND)
                                        : result.place(),
                                id -> new ArrayList<>())
                        .add(value);
            } else {
                verdicts.addAll(texts(List.of(value), "choices"));
            }
        }
        List<FiledMark> marks = new ArrayList<>();
        for (List<JsonPlace> values : regions.values()) {
            List<String> labels = texts(values, "labels");
            String note = String.join("\n", texts(values, "text", "choices"));
            for (String label : labels.isEmpty() ? List.of("") : labels) {
                marks.add(FiledMark.typed(label.strip(), values.get(0).span(Micros.PER_SECOND), 0)
                        .withNote(note));
            }
        }
        return FiledReview.finished(recording, rater, marks)
                .withReview(Review.notStarted(0, 0, round)
                        .withState(ReviewState.DONE)
                        .withVerdicts(verdicts));
    }

    private static List<String> texts(List<JsonPlace> values, String... keys) {
        return values.stream()
                .flatMap(value -> Arrays.stream(keys).flatMap(key -> value.get(key).each(key).stream()))
                .map(JsonPlace::text)
                .toList();
    }

    @Override
    public void write(List<FiledReview> reviews, OutputStream out, Losses losses) throws IOException {
        try (JsonGenerator json = JsonPlace.writer(out)) {
            json.writeStartArray();
            for (List<FiledReview> task : reviews.stream()
                    .collect(Collectors.groupingBy(FiledReview::recording, LinkedHashMap::new, Collectors.toList()))
                    .values()) {
                json.writeStartObject();
                json.writeObjectFieldStart("data");
                json.writeStringField("audio", AudioAddress.of(task.get(0).audioFileName()));
                json.writeEndObject();
                for (boolean proposed : new boolean[] {false, true}) {
                    json.writeArrayFieldStart(proposed ? "predictions" : ANNOTATIONS);
                    for (FiledReview filed : task.stream()
                            .filter(own -> own.proposed() == proposed)
                            .toList()) {
                        writeAnnotation(filed, json, losses);
                    }
                    json.writeEndArray();
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeRaw('\n');
        }
    }

    private static void writeAnnotation(FiledReview filed, JsonGenerator json, Losses losses) throws IOException {
        if (filed.review().state() == ReviewState.UNUSABLE) {
            losses.add("that a recording is unusable");
        }
        json.writeStartObject();
        if (filed.proposed()) {
            json.writeStringField("model_version", filed.rater());
        } else if (!filed.rater().isEmpty()) {
            json.writeObjectFieldStart("completed_by");
            json.writeStringField("email", filed.rater());
            json.writeEndObject();
        }
        json.writeNumberField("round", filed.review().round());
        json.writeArrayFieldStart("result");
        int region = 0;
        for (FiledMark mark : filed.marks()) {
            region++;
            writeResult(
                    json,
                    new Result("region" + region, "label", "labels", "labels"),
                    mark.span(),
                    mark.label().name().isEmpty()
                            ? List.of()
                            : List.of(mark.label().name()));
            if (!mark.annotation().note().isEmpty()) {
                writeResult(
                        json,
                        new Result("region" + region, "note", "textarea", "text"),
                        mark.span(),
                        List.of(mark.annotation().note()));
            }
        }
        if (!filed.review().verdicts().isEmpty()) {
            writeResult(
                    json,
                    new Result("verdict", "verdict", "choices", "choices"),
                    null,
                    filed.review().verdicts());
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** @param control the name of the tag in the project's labelling interface */
    private record Result(String id, String control, String type, String valueKey) {}

    private static void writeResult(JsonGenerator json, Result result, @Nullable Span span, List<String> texts)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("id", result.id());
        json.writeStringField("from_name", result.control());
        json.writeStringField("to_name", "audio");
        json.writeStringField("type", result.type());
        json.writeObjectFieldStart("value");
        if (span != null) {
            JsonPlace.writeSpan(json, span);
        }
        JsonPlace.writeTexts(json, result.valueKey(), texts);
        json.writeEndObject();
        json.writeEndObject();
    }
}
