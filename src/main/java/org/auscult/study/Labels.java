package org.auscult.study;

import java.util.List;
import org.auscult.model.Family;
import org.auscult.model.Label;
import org.auscult.model.LabelStyle;
import org.auscult.model.Taxonomy;
import org.jdbi.v3.core.Handle;

/** The study's own labels. */
public final class Labels {
    private final Handle handle;

    Labels(Handle handle) {
        this.handle = handle;
    }

    public Taxonomy taxonomy() {
        return Taxonomy.STANDARD.with(own());
    }

    public List<LabelStyle> own() {
        return handle.createQuery("SELECT * FROM label ORDER BY id")
                .map((row, context) -> new LabelStyle(
                        new Label(row.getString("name"), Columns.named(row, "family", Family.class)),
                        row.getString("colour"),
                        row.getString("key")))
                .list();
    }

    /** Adds or changes a label. Annotations that carry its name move to its family. */
    public void put(LabelStyle style) {
        String name = style.label().name();
        String family = style.label().family().id();
        handle.execute(
                """
                INSERT INTO label (name, family, colour, key) VALUES (?, ?, ?, ?)
                ON CONFLICT (name) DO UPDATE SET family = excluded.family, colour = excluded.colour, key = excluded.key""",
                name,
                family,
                style.colour(),
                style.key());
        handle.execute("UPDATE annotation SET family = ? WHERE label = ? AND family <> ?", family, name, family);
    }
}
