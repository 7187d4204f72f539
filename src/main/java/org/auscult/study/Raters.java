package org.auscult.study;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.auscult.detect.Detectors;
import org.auscult.model.Problem;
import org.auscult.model.Rater;
import org.jdbi.v3.core.Handle;

/** The raters. Names that differ only in letter case or surrounding space are one person. */
public final class Raters {
    private final Handle handle;

    Raters(Handle handle) {
        this.handle = handle;
    }

    /** Everyone but gold, by name. */
    public List<Rater> people() {
        return all().stream().filter(rater -> !rater.isGold()).toList();
    }

    /** With {@link Rater#GOLD}. */
    public List<Rater> all() {
        return handle.createQuery("SELECT id, name FROM rater ORDER BY name COLLATE NOCASE")
                .map((row, context) -> new Rater(row.getLong("id"), row.getString("name")))
                .list();
    }

    public Optional<Rater> byName(String name) {
        String wanted = tidy(name);
        return all().stream()
                .filter(rater -> rater.name().equalsIgnoreCase(wanted))
                .findFirst();
    }

    /** The rater of this name, added if need be. */
    public Rater named(String name) {
        String tidy = tidy(name);
        if (tidy.isEmpty()) {
            throw new Problem("A rater needs a name.");
        }
        if (byName(tidy).isEmpty()
                && Detectors.all().stream().anyMatch(detector -> detector.id().equals(tidy))) {
            // In an exported file, the rater's work could not be told from that detector's proposals.
            throw new Problem("'" + tidy + "' is the name of a detector; give the rater another name.");
        }
        return byName(tidy)
                .orElseGet(() -> new Rater(
                        handle.select("INSERT INTO rater (name) VALUES (?) RETURNING id", tidy)
                                .mapTo(Long.class)
                                .one(),
                        tidy));
    }

    private static String tidy(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    }
}
