package org.auscult.workflow.exporting;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.exchange.FiledMark;
import org.auscult.model.Rater;
import org.auscult.model.Wording;

/** The README of an exported data set. */
final class DataSetDescription {
    private static final String TEXT =
            """
            # %s

            %s, with %s. Exported from Auscult (data set format 1).%s

            | File | Holds |
            |---|---|
            | `audio/` | %s |
            | `recordings.csv` | A row a recording: its file, split, patient, chest site, device and the channel that was annotated, from 1 |
            | `annotations.csv` | A row an annotation, in seconds and Hz. With the scope `segment` the sound is somewhere inside the bounds; with `event` they are its own |
            | `reviews.csv` | Which recordings were reviewed. Only in a review that is `done` does no annotation mean that nothing was found |

            Tables are UTF-8. Text that starts with `=`, `+`, `-` or `@` has an apostrophe before it, so that a spreadsheet does not run it.

            ## Splits

            No patient and no audio is in two splits. The splits are not stratified by label.

            | Split | Patients | Recordings | Annotations |
            |---|---|---|---|
            %s
            ## Labels

            | Label | Annotations |
            |---|---|
            %s
            ## Credit

            %s
            """;

    private DataSetDescription() {}

    static String of(String title, List<DataSetItem> items, DataSetExport.Choices choices, Set<String> publicSets) {
        long simulated =
                items.stream().filter(item -> item.recording().simulated()).count();
        String whose = choices.rater().equalsIgnoreCase(Rater.GOLD.name())
                ? "gold annotations"
                : choices.anonymous() ? "one rater's annotations" : "the annotations of " + plain(choices.rater());
        String credit = Stream.concat(
                        Stream.of(plain(choices.credit())).filter(text -> !text.isEmpty()),
                        publicSets.stream().map(source -> "Some recordings are named as those of " + source + "."))
                .collect(Collectors.joining("\n\n"));
        return String.format(
                Locale.ROOT,
                TEXT,
                plain(title),
                Wording.count(items.size(), "recording") + " of lung sounds"
                        + (simulated == 0 ? "" : " (" + simulated + " simulated)"),
                whose,
                choices.anonymous()
                        ? " Recordings and patients have new numbers. Notes, diagnoses, visits and body measures are left out;"
                                + " ages are whole years, and 90 stands for 90 or more."
                        : "",
                choices.anonymous()
                        ? "The annotated channel of each recording, as WAV with no tags"
                        : "The recordings, untouched",
                Arrays.stream(Splits.Split.values())
                        .map(split -> splitRow(split, items))
                        .collect(Collectors.joining()),
                marks(items)
                        .collect(
                                Collectors.groupingBy(mark -> mark.label().name(), TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(label -> "| " + plain(label.getKey()) + " | " + label.getValue() + " |\n")
                        .collect(Collectors.joining()),
                credit.isEmpty() ? "None was given." : credit);
    }

    private static String splitRow(Splits.Split split, List<DataSetItem> all) {
        List<DataSetItem> items =
                all.stream().filter(item -> item.split() == split).toList();
        return "| " + split.id() + " | "
                + items.stream()
                        .map(DataSetItem::patient)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count() + " | " + items.size() + " | " + marks(items).count() + " |\n";
    }

    private static Stream<FiledMark> marks(List<DataSetItem> items) {
        return items.stream().flatMap(item -> item.reviews().stream()).flatMap(filed -> filed.marks().stream());
    }

    /** Users' text stays text in Markdown. */
    private static String plain(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]<>|#&~]", "\\\\$0").replaceAll("\\R", " ");
    }
}
