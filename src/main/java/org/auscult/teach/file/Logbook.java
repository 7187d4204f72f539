package org.auscult.teach.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.auscult.model.Problem;
import org.auscult.teach.Attempt;
import org.auscult.teach.ExerciseKind;
import org.auscult.teach.Help;
import org.auscult.teach.Judgement;
import org.auscult.teach.SoundClass;

/** Every answer given on this computer, a line of JSON each. It is only appended to, and lies in no study. */
public final class Logbook {
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .build();

    /** @param unreadable the numbers of the lines that are damaged or from a newer release; they are left as they are */
    public record Pages(List<Attempt> attempts, List<String> trainees, List<Integer> unreadable) {}

    private record Naming(String truth, String said) {}

    private record Line(
            int format,
            String trainee,
            String at,
            String kind,
            String subject,
            String help,
            boolean simulated,
            double score,
            List<String> offered,
            List<Naming> named) {
        static Line of(String trainee, Attempt attempt) {
            return new Line(
                    FORMAT,
                    trainee,
                    attempt.at().toString(),
                    attempt.kind().id(),
                    attempt.subject().id(),
                    attempt.help().id(),
                    attempt.simulated(),
                    attempt.score(),
                    attempt.offered().stream().map(SoundClass::id).toList(),
                    attempt.judgements().stream()
                            .map(one -> new Naming(one.truth().id(), one.said().id()))
                            .toList());
        }

        Attempt toAttempt() {
            if (format != FORMAT || !(score >= 0 && score <= 1)) {
                throw new IllegalArgumentException("not an answer");
            }
            return new Attempt(
                    Instant.parse(at),
                    Ids.member(ExerciseKind.class, kind),
                    Ids.sound(subject),
                    Ids.member(Help.class, help),
                    simulated,
                    score,
                    offered.stream().map(Ids::sound).toList(),
                    named.stream()
                            .map(one -> new Judgement(Ids.sound(one.truth()), Ids.sound(one.said())))
                            .toList());
        }
    }

    private final Path file;

    public Logbook(Path file) {
        this.file = file;
    }

    public Path file() {
        return file;
    }

    /** One trainee's attempts, oldest first. Names that differ only in letter case are one person. */
    public Pages read(String trainee) {
        List<Attempt> attempts = new ArrayList<>();
        Set<String> trainees = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Integer> unreadable = new ArrayList<>();
        List<String> lines = text().lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            if (!lines.get(index).isBlank()) {
                try {
                    Line line = Optional.ofNullable(JSON.readValue(lines.get(index), Line.class))
                            .orElseThrow(IllegalArgumentException::new);
                    Attempt attempt = line.toAttempt();
                    trainees.add(line.trainee());
                    if (line.trainee().equalsIgnoreCase(trainee)) {
                        attempts.add(attempt);
                    }
                } catch (IOException | IllegalArgumentException | DateTimeException damaged) {
                    unreadable.add(index + 1);
                }
            }
        }
        return new Pages(attempts, List.copyOf(trainees), unreadable);
    }

    private String text() {
        try {
            return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", "") : "";
        } catch (IOException failure) {
            throw Problem.in(file, failure);
        }
    }

    /** On the disk when it returns. A line starts with its line break, so one that a crash cut short spoils no other. */
    public void add(String trainee, Attempt attempt) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            Files.writeString(
                    file,
                    "\n" + JSON.writeValueAsString(Line.of(trainee, attempt)),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND,
                    StandardOpenOption.DSYNC);
        } catch (IOException failure) {
            throw Problem.in(file, failure);
        }
    }
}
