package org.auscult.workflow.teaching;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.device.AutoLevel;
import org.auscult.device.Listening;
import org.auscult.exchange.sheet.OutputFile;
import org.auscult.model.ChestSite;
import org.auscult.model.Micros;
import org.auscult.model.Problem;
import org.auscult.model.Progress;
import org.auscult.model.Span;
import org.auscult.model.Wording;
import org.auscult.render.Markup;
import org.auscult.sound.Clip;
import org.auscult.sound.Resampled;
import org.auscult.sound.Series;
import org.auscult.sound.Sound;
import org.auscult.sound.WavWriter;
import org.auscult.teach.Answer;
import org.auscult.teach.Exercise;
import org.auscult.teach.ExerciseKind;
import org.auscult.teach.ExerciseSet;
import org.auscult.teach.Outcome;
import org.auscult.teach.Question;
import org.auscult.teach.Sample;
import org.auscult.teach.SimulatedCases;

/**
 * A set's multiple-choice questions as Moodle XML, with their sound. It follows {@code import_multichoice},
 * {@code import_headers} and {@code import_files_as_draft} of Moodle's {@code question/format/xml/format.php}.
 */
public final class MoodleQuiz {
    /** The lowest that browsers can be relied on to play. */
    private static final int LOWEST_RATE = 8000;

    private static final double HIGHEST_PEAK = 0.98;
    private static final int LONGEST_TITLE = 200;

    /** What is in the file, and the questions of the set, counted from 1, that are not. */
    public record Written(int questions, List<Integer> leftOut, long bytes) {
        public List<String> warnings() {
            return leftOut.isEmpty()
                    ? List.of()
                    : List.of("Moodle cannot mark events in a sound, so the quiz leaves out "
                            + (leftOut.size() == 1 ? "question " : "questions ")
                            + leftOut.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".");
        }

        public String summary(Path file) {
            return String.format(
                    Locale.ROOT,
                    "Wrote %s for Moodle to %s (%.1f MB)",
                    Wording.count(questions, "question"),
                    file,
                    bytes / 1e6);
        }
    }

    private final Writer out;
    private final String title;

    private MoodleQuiz(Writer out, String title) {
        this.out = out;
        // Moodle strips tags from names, and cuts them at 255 characters.
        String plain = title.replace('<', '‹').replace('>', '›').strip();
        this.title = plain.isEmpty() ? "Lung sounds" : plain.substring(0, Math.min(plain.length(), LONGEST_TITLE));
    }

    /** @throws Problem if it has no multiple-choice question */
    public static Written write(Path file, ExerciseSet set, Progress progress) {
        List<Integer> kept = set.counted()
                .filter(index -> set.questions().get(index).choices() > 0)
                .boxed()
                .toList();
        if (kept.isEmpty()) {
            throw Problem.in(file, "Moodle takes only multiple-choice questions, and this set has none");
        }
        OutputFile.write(file, bytes -> {
            Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
            MoodleQuiz quiz = new MoodleQuiz(out, set.title());
            // A single slash would begin a subcategory. Moodle trims the spaces, which keep ours apart from the
            // title's.
            out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n<question type=\"category\"><category>"
                    + text("top/ " + quiz.title.replace("/", "//")) + "</category></question>\n");
            for (int index : kept) {
                progress.report(index / (double) set.questions().size());
                Exercise exercise = set.exercises().get(index);
                for (int slot = 0; slot < exercise.question().choices(); slot++) {
                    quiz.question(index + 1, exercise, slot);
                }
            }
            out.write("</quiz>\n");
            out.flush();
        });
        return new Written(
                kept.stream()
                        .mapToInt(index -> set.questions().get(index).choices())
                        .sum(),
                set.counted()
                        .filter(index -> !kept.contains(index))
                        .mapToObj(index -> index + 1)
                        .toList(),
                file.toFile().length());
    }

    /** A patient becomes a question for each site, which share one point. No name tells an answer. */
    private void question(int number, Exercise exercise, int slot) throws IOException {
        Question question = exercise.question();
        boolean bySite = question.kind() == ExerciseKind.EXAMINE;
        String site = bySite ? question.sampleTitle(slot) : "";
        String prompt = bySite
                ? site + ": " + (question.phrasing().prompt().isEmpty() ? "what do you hear?" : question.prompt())
                : question.prompt();
        StringBuilder page = new StringBuilder(paragraph(question.phrasing().history()) + paragraph(prompt));
        StringBuilder files = new StringBuilder();
        for (int index : heard(question, slot)) {
            Sample sample = question.samples().get(index);
            String name = "q" + number + "s" + (index + 1) + ".wav";
            page.append(paragraph(caption(question, index, bySite && index != slot)))
                    .append("<p><audio controls=\"true\"><source src=\"@@PLUGINFILE@@/" + name
                            + "\" type=\"audio/wav\"></audio></p>");
            files.append("<file name=\"" + name + "\" path=\"/\" encoding=\"base64\">")
                    .append(Base64.getEncoder().encodeToString(wav(sample)))
                    .append("</file>");
        }
        out.write(String.format(
                Locale.ROOT,
                """
                <question type="multichoice">
                <name>%s</name>
                <questiontext format="html">%s%s</questiontext>
                <generalfeedback format="html">%s</generalfeedback>
                <defaultgrade>%.7f</defaultgrade>
                <single>true</single>
                <shuffleanswers>false</shuffleanswers>
                <answernumbering>%s</answernumbering>
                """,
                text(String.format(Locale.ROOT, "%s %03d %s", title, number, site)
                        .strip()),
                page(page.toString()),
                files,
                page(paragraph(exercise.explanation())),
                1.0 / question.choices(),
                question.kind() == ExerciseKind.PAIR || question.kind() == ExerciseKind.COUNT ? "none" : "abc"));
        for (String option : question.options()) {
            // Scores are 0, a half or 1, all of which are in Moodle's list of grades.
            double score = bySite
                    ? option.equals(exercise.solution().choices().get(slot)) ? 1 : 0
                    : Outcome.of(exercise, Answer.choosing(option)).score();
            out.write("<answer fraction=\"" + Math.round(100 * score) + "\" format=\"html\">"
                    + page(html(question.optionTitle(option))) + "</answer>\n");
        }
        out.write("</question>\n");
    }

    /** At a site, its own sound and that of the other side. */
    private static List<Integer> heard(Question question, int slot) {
        List<Sample> samples = question.samples();
        Stream<Integer> all = IntStream.range(0, samples.size()).boxed();
        if (question.kind() != ExerciseKind.EXAMINE) {
            return all.toList();
        }
        Optional<ChestSite> opposite =
                Objects.requireNonNull(samples.get(slot).site()).opposite();
        return Stream.concat(
                        Stream.of(slot),
                        all.filter(index -> opposite.equals(
                                Optional.ofNullable(samples.get(index).site()))))
                .toList();
    }

    private static String caption(Question question, int index, boolean toCompare) {
        Sample sample = question.samples().get(index);
        Span breath = sample.breath();
        return Stream.of(
                        toCompare ? "To compare" : "",
                        question.sampleTitle(index),
                        sample.age(),
                        breath == null
                                ? ""
                                : String.format(
                                        Locale.ROOT,
                                        "Listen from %.1f to %.1f s",
                                        Micros.toSeconds(breath.startMicros()),
                                        Micros.toSeconds(breath.endMicros())),
                        sample.simulated() ? "Simulated" : "",
                        sample.credit())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    /** As loud as Learn plays it, short of clipping: a browser adds no gain. */
    private static byte[] wav(Sample sample) {
        Sound sound = Resampled.to(Math.max(LOWEST_RATE, sample.sound().sampleRate()), sample.sound());
        float[] samples = sound.read(0, (int) sound.frames());
        double gain = Math.min(
                AutoLevel.measure(sample.simulated() ? SimulatedCases.usualLevel() : sound, Listening.PLAIN.band()),
                HIGHEST_PEAK / Series.peak(samples, 0, samples.length));
        for (int frame = 0; frame < samples.length; frame++) {
            samples[frame] *= (float) gain;
        }
        return WavWriter.bytes(new Clip(samples, sound.sampleRate()));
    }

    private static String paragraph(String words) {
        return words.isEmpty() ? "" : "<p>" + html(words) + "</p>";
    }

    /** Moodle would take {@code @@PLUGINFILE@@} for an address. */
    private static String html(String words) {
        return Markup.escape(words).replace("@", "&#64;").replaceAll("\\R", "<br>");
    }

    /** A page goes in one piece, as Moodle's exporter writes it. Its words are escaped, so it holds no {@code ]]>}. */
    private static String page(String html) {
        return "<text><![CDATA[" + html + "]]></text>";
    }

    private static String text(String content) {
        return "<text>" + Markup.escape(content) + "</text>";
    }
}
