package org.auscult.workflow.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.model.ChestSite;
import org.auscult.model.Problem;
import org.auscult.study.Study;
import org.auscult.study.Tables;

/**
 * The sites to record, in order.
 *
 * @param sites each the ID of a {@link ChestSite}, or words
 */
public record SiteProtocol(String name, List<String> sites) {
    /** Sousa's thesis, 2023. */
    public static final SiteProtocol SEVEN_SITES = new SiteProtocol(
            "Seven sites (Sousa)",
            Stream.of(
                            ChestSite.TRACHEA,
                            ChestSite.ANTERIOR_RIGHT_LOWER,
                            ChestSite.ANTERIOR_LEFT_LOWER,
                            ChestSite.POSTERIOR_RIGHT_UPPER,
                            ChestSite.POSTERIOR_LEFT_UPPER,
                            ChestSite.POSTERIOR_RIGHT_LOWER,
                            ChestSite.POSTERIOR_LEFT_LOWER)
                    .map(ChestSite::id)
                    .toList());

    /** Reyes et al., 2018: three rows by two lines on each side, under the paper's codes, and the trachea. */
    public static final SiteProtocol GRID = new SiteProtocol("Grid of 13 (Reyes)", grid());

    private static final String OWN_SITES = "record.sites";

    private static List<String> grid() {
        List<String> sites = new ArrayList<>(List.of(ChestSite.TRACHEA.id()));
        for (String row : List.of("Apical", "Medial", "Basal")) {
            for (String line : List.of("interior", "exterior")) {
                for (String side : List.of("Left", "Right")) {
                    String code = side.substring(0, 1) + row.charAt(0) + line.charAt(0);
                    sites.add(code + (" (" + side + " " + row + ", " + line + ")").toLowerCase(Locale.ROOT));
                }
            }
        }
        return List.copyOf(sites);
    }

    /** The two published protocols, and the study's own if it has one. */
    public static List<SiteProtocol> of(Tables tables) {
        return Stream.concat(
                        Stream.of(SEVEN_SITES, GRID), tables.settings().get(OWN_SITES).map(SiteProtocol::own).stream())
                .toList();
    }

    /** From one site a line. A known site may be typed by its name, in any letter case. */
    public static SiteProtocol own(String lines) {
        List<String> sites = lines.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .map(line -> ChestSite.called(line).map(ChestSite::id).orElse(line))
                .distinct()
                .toList();
        if (sites.isEmpty()) {
            throw new Problem("Type at least one site.");
        }
        return new SiteProtocol("This study's own", sites);
    }

    public SiteProtocol saveAsOwn(Study study) {
        return study.write(tables -> {
            tables.settings().set(OWN_SITES, String.join("\n", sites));
            return this;
        });
    }

    /** The first site after this one that is still to do, going round; empty when all are done. */
    public Optional<String> next(String site, Set<String> done) {
        int current = sites.indexOf(site);
        return IntStream.rangeClosed(1, sites.size())
                .mapToObj(step -> sites.get((current + step) % sites.size()))
                .filter(candidate -> !done.contains(candidate))
                .findFirst();
    }
}
