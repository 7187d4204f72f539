package org.auscult.teach;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Span;

/** Cases cut from labelled recordings. A sound to be named is a run of breaths that hold one class and no other. */
public final class GoldCases implements Cases {
    private static final long SHORTEST_MICROS = 800_000;
    private static final long LONGEST_TO_NAME_MICROS = 9 * Micros.PER_SECOND;
    private static final long LONGEST_TO_MARK_MICROS = 16 * Micros.PER_SECOND;

    /** A longer gap between labelled breaths could hide an unlabelled one. */
    private static final long LONGEST_GAP_MICROS = 1_200_000;

    /** Stands for a breath where no phases are marked. */
    private static final long WINDOW_MICROS = 3 * Micros.PER_SECOND;

    /** Fine and coarse crackles are taught apart unless more than this share are of no stated kind. */
    private static final double MOST_OF_NO_KIND = 0.1;

    /** A cut this long has several breaths to judge by. */
    private static final long AMPLE_MICROS = 4 * Micros.PER_SECOND;

    private record Cut(GoldRecording recording, Span span, SoundClass sound) {
        double weight() {
            return Math.pow(Math.min(AMPLE_MICROS, span.durationMicros()), 2);
        }

        Specimen specimen() {
            return recording.cut(span, sound);
        }
    }

    private final Map<ExerciseKind, List<Cut>> cuts = new EnumMap<>(ExerciseKind.class);
    private final Map<ExerciseKind, List<SoundClass>> classes = new EnumMap<>(ExerciseKind.class);
    private final Map<String, List<Cut>> sitesByPatient = new HashMap<>();
    private final boolean cracklesAreOneClass;
    private final int recordings;

    public GoldCases(List<GoldRecording> gold) {
        recordings = gold.size();
        cracklesAreOneClass = gold.stream()
                        .flatMap(recording -> recording.findings().stream())
                        .filter(finding -> finding.family() == Family.CRACKLE)
                        .mapToInt(finding -> finding.label().equals(Label.CRACKLE) ? 1 : 0)
                        .average()
                        .orElse(0)
                > MOST_OF_NO_KIND;
        gold.forEach(this::cutUp);
        sitesByPatient.values().stream()
                .filter(sites -> sites.size() > 1)
                .flatMap(List::stream)
                .forEach(cut -> offer(ExerciseKind.EXAMINE, cut));
        for (ExerciseKind kind : ExerciseKind.values()) {
            classes.put(
                    kind,
                    cutsFor(kind).stream().map(Cut::sound).distinct().sorted().toList());
        }
        if (classesFor(ExerciseKind.NAME).size() < 2) {
            Stream.of(ExerciseKind.NAME, ExerciseKind.PAIR, ExerciseKind.EXAMINE)
                    .forEach(classes::remove);
        }
    }

    public int recordings() {
        return recordings;
    }

    public boolean isEmpty() {
        return classes.values().stream().allMatch(List::isEmpty);
    }

    private void cutUp(GoldRecording recording) {
        List<Span> breaths = breathsOf(recording);
        List<Cut> runs = new ArrayList<>();
        for (Span breath : breaths) {
            classOf(recording, breath).ifPresent(sound -> {
                Cut cut = new Cut(recording, breath, sound);
                int crackles = sound.isCrackle() && recording.exhaustive()
                        ? recording.truthIn(breath, sound).crackleCount()
                        : 0;
                if (crackles > 0 && crackles < Question.MOST_OPTIONS) {
                    offer(ExerciseKind.COUNT, cut);
                }
                extend(runs, cut);
            });
        }
        runs.removeIf(run -> run.span().durationMicros() < SHORTEST_MICROS);
        for (Cut run : runs) {
            offer(ExerciseKind.NAME, run);
            offer(ExerciseKind.PAIR, run);
            if (recording.truthIn(run.span(), run.sound()).phase().isPresent()) {
                offer(ExerciseKind.PHASE, run);
            }
        }
        offerToMark(recording, breaths);
        offerSite(recording, runs);
    }

    private static List<Span> breathsOf(GoldRecording recording) {
        long end = recording.extent().endMicros();
        return recording.breaths().isEmpty() && recording.exhaustive()
                ? LongStream.iterate(0, start -> start < end, start -> start + WINDOW_MICROS)
                        .mapToObj(start -> new Span(start, Math.min(end, start + WINDOW_MICROS)))
                        .toList()
                : recording.breaths().stream()
                        .map(breath -> breath.within(recording.extent()))
                        .filter(breath -> !breath.isInstant() && breath.durationMicros() <= LONGEST_TO_MARK_MICROS)
                        .toList();
    }

    /** Empty for a breath with several classes, or with a sound that is not taught. */
    private Optional<SoundClass> classOf(GoldRecording recording, Span breath) {
        List<Optional<SoundClass>> heard = recording.findingsIn(breath).stream()
                .filter(finding ->
                        finding.family() != Family.PHASE && !finding.label().equals(Label.NORMAL))
                .map(finding -> classOf(finding.label()))
                .distinct()
                .toList();
        if (heard.isEmpty()) {
            boolean saidNormal = recording.findingsIn(breath).stream()
                    .anyMatch(finding -> finding.label().equals(Label.NORMAL));
            return saidNormal || recording.exhaustive() ? Optional.of(SoundClass.NORMAL) : Optional.empty();
        }
        return heard.size() == 1 ? heard.get(0) : Optional.empty();
    }

    /** Diminished breathing is left out: how loud a recording is says more of the device than of the lung. */
    private Optional<SoundClass> classOf(Label label) {
        return SoundClass.of(label)
                .filter(sound ->
                        sound != SoundClass.DIMINISHED && (sound != SoundClass.CRACKLES || cracklesAreOneClass))
                .map(sound -> sound.isCrackle() && cracklesAreOneClass ? SoundClass.CRACKLES : sound);
    }

    private void extend(List<Cut> runs, Cut breath) {
        if (!runs.isEmpty()) {
            Cut last = runs.get(runs.size() - 1);
            Span both = last.span().union(breath.span());
            if (last.sound() == breath.sound()
                    && breath.span().startMicros() - last.span().endMicros() <= LONGEST_GAP_MICROS
                    && both.durationMicros() <= LONGEST_TO_NAME_MICROS
                    && classOf(breath.recording(), both).equals(Optional.of(breath.sound()))) {
                runs.set(runs.size() - 1, new Cut(breath.recording(), both, breath.sound()));
                return;
            }
        }
        runs.add(breath);
    }

    /** Whole breaths, up to a length that fits the screen. */
    private void offerToMark(GoldRecording recording, List<Span> breaths) {
        List<Span> stretches = new ArrayList<>();
        for (Span breath : breaths) {
            int last = stretches.size() - 1;
            if (last >= 0 && stretches.get(last).union(breath).durationMicros() <= LONGEST_TO_MARK_MICROS) {
                stretches.set(last, stretches.get(last).union(breath));
            } else {
                stretches.add(breath);
            }
        }
        stretches.removeIf(stretch -> stretch.durationMicros() < 2 * WINDOW_MICROS);
        for (Span stretch : stretches) {
            List<Finding> findings = recording.findingsIn(stretch);
            // Beside another sound of its family, a mark would be false by a distinction that even experts dispute.
            findings.stream()
                    .flatMap(finding -> classOf(finding.label()).stream())
                    .distinct()
                    .filter(sound -> findings.stream()
                            .allMatch(finding ->
                                    finding.family() != sound.label().family() || sound.covers(finding.label())))
                    .forEach(sound -> offer(ExerciseKind.MARK, new Cut(recording, stretch, sound)));
        }
    }

    /** A site is heard at its longest abnormal run or, without one, its longest normal run. */
    private void offerSite(GoldRecording recording, List<Cut> runs) {
        List<Cut> sites = sitesByPatient.computeIfAbsent(recording.patient(), patient -> new ArrayList<>());
        if (recording.site() != null
                && sites.stream().noneMatch(cut -> cut.recording().site() == recording.site())) {
            runs.stream()
                    .max(Comparator.comparing((Cut run) -> run.sound() != SoundClass.NORMAL)
                            .thenComparingLong(run -> run.span().durationMicros()))
                    .ifPresent(sites::add);
        }
    }

    private void offer(ExerciseKind kind, Cut cut) {
        if (kind.suits(cut.sound())) {
            cutsFor(kind).add(cut);
        }
    }

    private List<Cut> cutsFor(ExerciseKind kind) {
        return cuts.computeIfAbsent(kind, none -> new ArrayList<>());
    }

    @Override
    public List<SoundClass> classesFor(ExerciseKind kind) {
        return classes.getOrDefault(kind, List.of());
    }

    @Override
    public Specimen specimen(ExerciseKind kind, SoundClass sound, Random random) {
        return pick(kind, sound, random).specimen();
    }

    @Override
    public List<Specimen> patient(SoundClass sound, Random random) {
        return sitesByPatient
                .getOrDefault(
                        pick(ExerciseKind.EXAMINE, sound, random).recording().patient(), List.of())
                .stream()
                .sorted(Comparator.comparing(
                        cut -> Objects.requireNonNull(cut.recording().site())))
                .map(Cut::specimen)
                .toList();
    }

    /** Longer cuts are preferred, but a patient is no likelier for having many. */
    private Cut pick(ExerciseKind kind, SoundClass sound, Random random) {
        Map<String, List<Cut>> byPatient = cutsFor(kind).stream()
                .filter(cut -> cut.sound() == sound)
                .collect(Collectors.groupingBy(cut -> cut.recording().patient(), TreeMap::new, Collectors.toList()));
        List<Cut> patient = Draws.weighted(
                List.copyOf(byPatient.values()),
                own -> own.stream().mapToDouble(Cut::weight).max().orElse(0),
                random);
        return Draws.weighted(patient, Cut::weight, random);
    }
}
