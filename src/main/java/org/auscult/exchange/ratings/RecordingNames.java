package org.auscult.exchange.ratings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auscult.exchange.sheet.KnownHeadings;
import org.auscult.exchange.sheet.Sheet;
import org.auscult.exchange.sheet.Table;
import org.auscult.model.Problem;

/** A list of recordings: a name a line, or the column {@code recording} of a table. */
public final class RecordingNames {
    private enum Column implements Table.Column {
        RECORDING;

        @Override
        public KnownHeadings headings() {
            return KnownHeadings.of(null, "recording,recordings,file,file name,name");
        }
    }

    private RecordingNames() {}

    public static List<String> read(Path file) {
        Sheet sheet = Sheet.read(file);
        List<String> names = new ArrayList<>();
        Table.find(sheet, Column.class, found -> !found.isEmpty())
                .ifPresentOrElse(
                        table -> table.forEachRow(row -> names.add(row.text(table.at(Column.RECORDING)))),
                        () -> sheet.forEachRow(row -> {
                            if (row.size() > 1) {
                                throw row.problem(
                                        "has several cells; give one name a line, or head the column 'recording'");
                            }
                            names.add(row.text(0));
                        }));
        names.removeIf(String::isEmpty);
        if (names.isEmpty()) {
            throw Problem.in(file, "names no recording");
        }
        return names;
    }
}
