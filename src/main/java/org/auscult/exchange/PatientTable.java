package org.auscult.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.auscult.exchange.sheet.KnownHeadings;
import org.auscult.exchange.sheet.Meaning;
import org.auscult.exchange.sheet.Row;
import org.auscult.exchange.sheet.Table;
import org.auscult.model.ChestSite;
import org.auscult.model.Named;
import org.auscult.model.Patient;
import org.auscult.model.Wording;
import org.jspecify.annotations.Nullable;

/** A spreadsheet with a row for each patient, or for each recording with its patient. */
public final class PatientTable {
    private enum Column implements Table.Column {
        CODE(
                Meaning.PATIENT,
                "patient,patient id,patient code,patient number,patient no,code,subject,subject id,participant,participant id,pid"),
        AGE(Meaning.AGE, "age,age years,age y"),
        SEX(Meaning.SEX, "sex,gender"),
        HEIGHT(Meaning.HEIGHT, "height,height cm,height m"),
        WEIGHT(Meaning.WEIGHT, "weight,weight kg"),
        BMI(Meaning.BMI, "bmi,bmi kg/m2,adult bmi,adult bmi kg/m2"),
        DIAGNOSIS(Meaning.DIAGNOSIS, "diagnosis,disease,condition,class"),
        NOTES(Meaning.NOTE, "notes,note,comment,comments"),
        RECORDING(Meaning.RECORDING, "recording,file,file name,audio"),
        VISIT(Meaning.VISIT, "visit"),
        SITE(Meaning.SITE, "site,chest site,location"),
        DEVICE(Meaning.DEVICE, "device,stethoscope"),
        SIMULATED(null, "simulated"),
        CHANNEL(null, "channel"),
        /** The code, where no heading speaks of a patient. */
        ID(null, "id");

        private final KnownHeadings headings;

        Column(@Nullable Meaning meaning, String headings) {
            this.headings = KnownHeadings.of(meaning, headings);
        }

        @Override
        public KnownHeadings headings() {
            return headings;
        }
    }

    /** An exported data set has these, which follow from the audio and the patients. */
    private static final Set<String> DERIVED = Set.of("split", "samplerate", "duration", "source", "file");

    private PatientTable() {}

    private static Optional<Table<Column>> find(Source source) {
        Optional<Table<Column>> found = source.table(Column.class, PatientTable::isEnough);
        found.ifPresent(table -> {
            if (!table.has(Column.CODE)) {
                table.place(Column.CODE, table.at(Column.ID));
            }
            table.place(Column.ID, -1);
        });
        return found;
    }

    /** How the columns would be read; empty if no header is that of patients. */
    public static Optional<ColumnRoles> columnsIn(Source source) {
        return find(source).map(table -> asColumns(table, Column.CODE, table.at(Column.CODE)));
    }

    /** Whether a heading speaks of patients, and not just of an ID or a code. */
    public static boolean namesPatients(Source source) {
        return find(source)
                .filter(table -> table.heading(table.at(Column.CODE)).means(Meaning.PATIENT))
                .isPresent();
    }

    private static ColumnRoles asColumns(Table<Column> table, Column moved, int to) {
        List<String> names = new ArrayList<>(Collections.nCopies(table.header().size(), ColumnRoles.SKIP));
        for (Column column : Column.values()) {
            int at = column == moved ? to : table.at(column);
            Meaning meaning = column.headings.meaning();
            if (at >= 0 && meaning != null) {
                names.set(at, ColumnRoles.nameOf(meaning.name().toLowerCase(Locale.ROOT), table.heading(at)));
            }
        }
        return new ColumnRoles(names);
    }

    static Optional<List<PatientFile.Entry>> read(Source source) {
        return find(source).map(table -> {
            requireClear(table);
            List<Integer> derived = table.otherColumns().stream()
                    .filter(at -> DERIVED.contains(table.heading(at).key()))
                    .toList();
            boolean ours =
                    derived.stream().anyMatch(at -> table.heading(at).key().equals("samplerate"));
            List<PatientFile.Entry> entries = new ArrayList<>();
            source.forEachRow(table, ours ? derived : List.of(), row -> {
                if (row.isSummary()) {
                    source.warnOfSummary(row);
                } else {
                    entries.add(entry(table, row));
                }
                if (!row.isMissing(table.at(Column.CHANNEL)) && channel(table, row) == null) {
                    source.warn("channels that are no number from 1 are not read");
                }
            });
            return entries;
        });
    }

    private static void requireClear(Table<Column> table) {
        for (Column column : List.of(Column.CODE, Column.RECORDING)) {
            List<Integer> rivals = table.candidates(column);
            if (rivals.size() > 1 && !table.isListed(column)) {
                throw new UnclearColumns(
                        table.header()
                                .problem(Wording.some(rivals.stream()
                                                .map(table.header()::text)
                                                .toList()) + " could each be the "
                                        + column.headings().first()),
                        rivals.stream().map(at -> asColumns(table, column, at)).toList());
            }
        }
    }

    private static @Nullable Integer channel(Table<Column> table, Row row) {
        String typed = row.text(table.at(Column.CHANNEL));
        return typed.matches("[1-9]\\d?") ? Integer.parseInt(typed) - 1 : null;
    }

    private static boolean isEnough(Set<Column> found) {
        return found.contains(Column.CODE) || found.contains(Column.ID)
                ? found.stream().anyMatch(column -> column != Column.CODE && column.compareTo(Column.SIMULATED) <= 0)
                : found.contains(Column.RECORDING) && (found.contains(Column.SITE) || found.contains(Column.DEVICE));
    }

    private static PatientFile.Entry entry(Table<Column> table, Row row) {
        Function<Column, String> text = column -> row.text(table.at(column));
        Function<Column, Double> scale =
                column -> table.heading(table.at(column)).scale();
        Patient patient = new Patient(
                0,
                // A data frame with a gap in a column of whole numbers writes 101 as 101.0.
                text.apply(Column.CODE).replaceFirst("^(\\d+)\\.0$", "$1"),
                PatientValues.ageYears(row, table.at(Column.AGE), scale.apply(Column.AGE)),
                PatientValues.sex(row, table.at(Column.SEX)),
                PatientValues.heightCm(row, table.at(Column.HEIGHT), scale.apply(Column.HEIGHT)),
                PatientValues.weightKg(row, table.at(Column.WEIGHT), scale.apply(Column.WEIGHT)),
                PatientValues.bmi(row, table.at(Column.BMI)),
                text.apply(Column.DIAGNOSIS),
                row.exact(table.at(Column.NOTES)));
        if (patient.code().isEmpty() && !patient.equals(Patient.coded(""))) {
            throw row.problem("the patient's code is missing");
        }
        String site = text.apply(Column.SITE);
        return new PatientFile.Entry(
                row.line(),
                patient.code().isEmpty() ? null : patient,
                text.apply(Column.RECORDING),
                text.apply(Column.VISIT),
                Named.parse(ChestSite.class, site).map(ChestSite::id).orElse(site),
                text.apply(Column.DEVICE),
                text.apply(Column.SIMULATED).matches("(?i)yes|true|1"),
                channel(table, row));
    }
}
