package org.auscult.workflow.agreement;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.agreement.analysis.AgreementRun;
import org.auscult.agreement.analysis.Methods;
import org.auscult.agreement.analysis.RatedRecording;
import org.auscult.agreement.analysis.RatedStudy;
import org.auscult.agreement.analysis.Rating;
import org.auscult.agreement.analysis.ResultsText;
import org.auscult.agreement.analysis.Staleness;
import org.auscult.model.ChestSite;
import org.auscult.model.Micros;
import org.auscult.model.Patient;
import org.auscult.model.Protocol;
import org.auscult.model.RaterProfile;
import org.auscult.model.Recording;
import org.auscult.model.Wording;
import org.auscult.study.FrozenGold;
import org.auscult.study.Tables;
import org.auscult.workflow.raters.GoldAccount;

/**
 * The methods and the results of a run for a paper. The methods follow the Guidelines for Reporting Reliability and
 * Agreement Studies (GRRAS; Kottner et al., 2011), and mark what the study cannot know.
 */
public record PaperText(String methods, String results) {
    /** @param now the study as it is, which the text describes */
    public static PaperText of(Tables tables, AgreementRun run, RatedStudy now) {
        List<RatedRecording> chosen = now.chosenBy(run.options().choice()).recordings();
        List<RatedRecording> shared = chosen.stream()
                .filter(rated -> rated.in(Rating.Role.FIRST_PASS).size() > 1)
                .toList();
        List<RatedRecording> used = shared.isEmpty() ? chosen : shared;
        RatingProcess process = new RatingProcess(tables, chosen);
        String stale = run.staleness(now) == Staleness.NONE
                ? ""
                : "[The study has changed since this run. Compute it again before you use this text.]";
        Protocol protocol = tables.protocols().get();
        List<String> sampling = tables.protocols().sampling();
        return new PaperText(
                joined(
                        "\n\n",
                        stale,
                        section(
                                "Subjects and recordings (GRRAS 2, 3, 12)",
                                subjects(tables, used),
                                toAdd(
                                        "the setting, who was eligible, how the sounds were recorded, and ethical approval")),
                        section(
                                "Sample size and sampling (GRRAS 6, 7)",
                                tables.protocols()
                                        .sampleSize()
                                        .orElse(toAdd("how the numbers of recordings and raters were chosen")),
                                sampling.isEmpty()
                                        ? toAdd("how the recordings were chosen")
                                        : String.join(" ", sampling)),
                        section(
                                "Raters (GRRAS 4, 12)",
                                raters(tables, chosen),
                                toAdd("how they were recruited, their training and their hearing"),
                                process.practice()),
                        section(
                                "Rating process (GRRAS 8)",
                                protocol.description(tables.labels().taxonomy()),
                                toAdd(
                                        protocol.instructions().isBlank()
                                                ? "the definition of each label"
                                                : "the definition of any label that the instructions do not give"),
                                process.arms(),
                                process.repeats(),
                                process.timing(),
                                toAdd("the headphones or loudspeakers, and the room")),
                        section("Blinding and independence (GRRAS 8, 9)", process.blinding()),
                        section("Reference standard", gold(tables, run)),
                        section("Statistical analysis (GRRAS 10)", Methods.statistics(run)),
                        toAdd(
                                "title, rationale and discussion (GRRAS 1, 5, 14), and where the detailed results are (GRRAS 15). GRRAS is Kottner et al., J Clin Epidemiol 2011;64:96-106")),
                joined("\n\n", stale, String.join("\n\n", ResultsText.paragraphs(run)), process.effort()));
    }

    static String toAdd(String what) {
        return "[Author to add: " + what + ".]";
    }

    private static String joined(String between, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
    }

    private static String section(String heading, String... sentences) {
        String text = joined(" ", sentences);
        return text.isEmpty() ? "" : heading + "\n" + text;
    }

    private static String fact(String name, String value) {
        return value.isEmpty() ? "" : name + ": " + value + ".";
    }

    private static String subjects(Tables tables, List<RatedRecording> used) {
        List<Recording> recordings =
                used.stream().map(RatedRecording::recording).toList();
        if (recordings.isEmpty()) {
            return "";
        }
        Map<Long, Patient> all = tables.patients().allById();
        List<Patient> patients = recordings.stream()
                .flatMap(recording -> Stream.ofNullable(all.get(recording.patientId())))
                .distinct()
                .toList();
        long nameless = recordings.stream()
                .filter(recording -> recording.patientId() == null)
                .count();
        long simulated = recordings.stream().filter(Recording::simulated).count();
        return joined(
                " ",
                "The study compared reviews of " + Wording.count(recordings.size(), "recording") + " of lung sounds ("
                        + Tallies.spread(
                                recordings.stream()
                                        .mapToDouble(recording -> Micros.toSeconds(
                                                recording.extent().endMicros())),
                                " s")
                        + ")"
                        + (nameless > 0
                                ? "; the patient was not known for " + nameless
                                : " from " + Wording.count(patients.size(), "patient"))
                        + (simulated > 0 ? "; " + simulated + " were simulated." : "."),
                fact(
                        "Age in years",
                        Tallies.of(patients.stream()
                                .map(patient -> patient.ageYears() == null ? "" : Wording.number(patient.ageYears()))
                                .toList())),
                fact(
                        "Sex",
                        Tallies.counts(patients.stream()
                                .map(patient -> patient.sex() == null
                                        ? ""
                                        : patient.sex().id()))),
                fact("Diagnoses", Tallies.counts(patients.stream().map(Patient::diagnosis))),
                fact(
                        "Recordings by chest site",
                        Tallies.counts(recordings.stream().map(recording -> recording
                                .chestSite()
                                .map(ChestSite::formalTitle)
                                .orElse(recording.site())))),
                fact("By device", Tallies.counts(recordings.stream().map(Recording::device))));
    }

    private static String raters(Tables tables, List<RatedRecording> recordings) {
        Set<String> names = recordings.stream()
                .flatMap(rated -> rated.in(Rating.Role.FIRST_PASS).stream())
                .map(Rating::name)
                .collect(Collectors.toSet());
        Map<Long, RaterProfile> known = tables.raters().profiles();
        List<RaterProfile> profiles = tables.raters().people().stream()
                .filter(rater -> names.contains(rater.name()))
                .map(rater -> known.getOrDefault(rater.id(), RaterProfile.NONE))
                .toList();
        return Stream.concat(
                        Stream.of(Wording.count(profiles.size(), "rater") + " took part."),
                        profiles.stream()
                                .flatMap(profile -> profile.attributes().keySet().stream())
                                .distinct()
                                .sorted()
                                .map(attribute -> {
                                    List<String> values = profiles.stream()
                                            .map(profile -> profile.get(attribute))
                                            .toList();
                                    return fact(
                                            Wording.capitalised(attribute),
                                            attribute.equals(RaterProfile.GROUP)
                                                    ? Tallies.counts(values.stream())
                                                    : Tallies.of(values));
                                }))
                .collect(Collectors.joining(" "));
    }

    private static String gold(Tables tables, AgreementRun run) {
        Optional<FrozenGold.Version> version =
                tables.frozenGold().byName(run.options().choice().frozen());
        String made = version.isEmpty()
                ? GoldAccount.now(tables).made()
                : GoldAccount.of(tables, version.get())
                        .map(GoldAccount::made)
                        .orElse(toAdd("how this frozen version of the gold was made"));
        return made.isEmpty() ? "" : made + " " + toAdd("the qualifications of whoever made or adjudicated it");
    }
}
