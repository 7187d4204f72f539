package org.auscult.ui.exchange;

import java.nio.file.Path;
import java.util.Set;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.auscult.model.ChestSite;
import org.auscult.model.DateOrder;
import org.auscult.model.SiteWords;
import org.auscult.model.Visit;
import org.auscult.workflow.importing.Filing;

/** One recording in the grid, as it is typed. */
final class FilingRow {
    final String title;
    final Path audio;
    final int channel;
    final StringProperty patient = new SimpleStringProperty("");
    final StringProperty visit = new SimpleStringProperty("");
    final StringProperty date = new SimpleStringProperty("");
    final StringProperty site = new SimpleStringProperty("");
    private final Filing first;

    FilingRow(String title, Path audio, int channel, Filing first) {
        this.title = title;
        this.audio = audio;
        this.channel = channel;
        this.first = first;
        fillGaps(first);
    }

    void fillGaps(Filing filing) {
        fillGap(patient, filing.patientCode());
        fillGap(visit, filing.visit().name());
        fillGap(site, ChestSite.titleOf(filing.site()));
    }

    private static void fillGap(StringProperty cell, String text) {
        if (cell.get().isBlank()) {
            cell.set(text);
        }
    }

    /** A visit keeps the date that it came with. */
    Visit visit(Set<DateOrder> orders) {
        String name = visit.get().strip();
        return name.equals(first.visit().name()) && first.visit().date() != null
                ? first.visit()
                : Visit.named(name, orders);
    }

    Filing filing(Set<DateOrder> orders) {
        return new Filing(
                patient.get().strip(),
                visit(orders),
                site.get().equals(ChestSite.titleOf(first.site())) ? first.site() : SiteWords.stored(site.get()));
    }
}
