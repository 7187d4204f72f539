package org.auscult.ui.annotate;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.auscult.model.Micros;
import org.auscult.model.Patient;
import org.auscult.model.Recording;
import org.auscult.model.Wording;
import org.auscult.report.VisitWords;
import org.auscult.ui.shell.Parts;
import org.auscult.workflow.blinding.Worklist;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** One recording in the list, under its patient and visit if it is their first. Its review's state shows as a shape, not by colour alone. */
final class RecordingCell extends ListCell<Worklist.Entry> {
    private static final PseudoClass FOUND = PseudoClass.getPseudoClass("found");

    private final Tooltip tip = new Tooltip();
    private final FontIcon state = new FontIcon(Material2MZ.RADIO_BUTTON_UNCHECKED);
    private final FontIcon gold = new FontIcon(Material2MZ.STAR);
    private final Label name = new Label();
    private final Label facts = new Label();
    private final Label patient = Parts.collapsing(new Label());
    private final Label visit = Parts.collapsing(new Label());
    private final VBox content;
    private final BooleanSupplier grouped;
    private final BooleanSupplier masked;

    RecordingCell(BooleanSupplier grouped, BooleanSupplier masked) {
        this.grouped = grouped;
        this.masked = masked;
        patient.getStyleClass().addAll("pane-title", "patient-heading");
        patient.setMaxWidth(Double.MAX_VALUE);
        visit.getStyleClass().add("visit-heading");
        facts.getStyleClass().add("quiet");
        gold.getStyleClass().add(Styles.WARNING);
        gold.managedProperty().bind(gold.visibleProperty());
        VBox text = new VBox(name, facts);
        text.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(text, Priority.ALWAYS);
        HBox row = new HBox(6, state, text, gold);
        row.getStyleClass().add("recording-row");
        content = new VBox(patient, visit, row);
        row.setAlignment(Pos.CENTER_LEFT);
        Tooltip.install(row, tip);
        // With no width of its own the cell takes the list's, and long names are cut short instead of scrolled to.
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(Worklist.@Nullable Entry entry, boolean empty) {
        super.updateItem(entry, empty);
        setGraphic(entry == null ? null : content);
        if (entry == null) {
            setAccessibleText(null);
            return;
        }
        Recording recording = entry.recording();
        state.setIconCode(
                switch (entry.state()) {
                    case NOT_STARTED -> Material2MZ.RADIO_BUTTON_UNCHECKED;
                    case IN_PROGRESS -> Material2MZ.TIMELAPSE;
                    case DONE -> Material2AL.CHECK_CIRCLE;
                    case UNUSABLE -> Material2AL.BLOCK;
                });
        gold.setVisible(entry.hasGold());
        boolean headed = grouped.getAsBoolean();
        showHeadings(entry, headed);
        String findings = RecordingQuery.findings(entry, masked.getAsBoolean());
        String site = RecordingQuery.site(recording);
        String length = Micros.durationText(recording.extent().endMicros());
        if (headed && entry.patient() != null && !site.isEmpty()) {
            name.setText(Wording.joined(
                    site, recording.audio().info().channels() == 1 ? "" : "ch" + (recording.channel() + 1)));
            facts.setText(findings.isEmpty() ? Wording.joined(length, recording.device()) : findings);
        } else {
            name.setText(recording.name());
            facts.setText(Wording.joined(
                    findings,
                    site,
                    length,
                    headed || entry.patient() == null ? "" : entry.patient().code()));
        }
        facts.pseudoClassStateChanged(FOUND, !entry.findings().isEmpty());
        tip.setText(Wording.joined(recording.name(), findings));
        setAccessibleText(
                Wording.joined(recording.name(), entry.state().title(), findings, entry.hasGold() ? "has gold" : ""));
    }

    /** The same entry may come to stand under another, and so gain or lose its headings. */
    @Override
    protected boolean isItemChanged(Worklist.@Nullable Entry before, Worklist.@Nullable Entry now) {
        return true;
    }

    private void showHeadings(Worklist.Entry entry, boolean headed) {
        Worklist.Entry above = getIndex() > 0 ? getListView().getItems().get(getIndex() - 1) : null;
        Patient who = entry.patient();
        boolean newPatient = above == null || !Objects.equals(above.patient(), who);
        boolean newVisit = above != null
                && !newPatient
                && !above.recording().visit().equals(entry.recording().visit());
        boolean named = !entry.recording().visit().isEmpty();
        patient.setVisible(headed && newPatient && (who != null || above != null));
        patient.setText(who == null ? "No patient" : Wording.joined("Patient " + who.code(), who.diagnosis()));
        visit.setVisible(headed && (newVisit || newPatient && named));
        visit.setText(VisitWords.title(entry.recording().datedVisit()));
    }
}
