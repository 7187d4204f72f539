package org.auscult.ui.annotate;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.auscult.model.Patient;
import org.auscult.model.Problem;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.SiteWords;
import org.auscult.model.Visit;
import org.auscult.model.Wording;
import org.auscult.model.WrittenDate;
import org.auscult.study.Tables;
import org.auscult.ui.chest.ChestDiagram;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Session;
import org.auscult.workflow.reviewing.EditDetails;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.jspecify.annotations.Nullable;

/** Edits a recording's details and its patient's. */
final class DetailsForm extends HBox {
    private final Recording recording;
    private final PatientFields patient;
    private final TextField name;
    private final TextField visit;
    private final TextField device;
    private final TextField notes;
    private final TextField site;
    private final ChoiceBox<Integer> channel = new ChoiceBox<>();

    private final ChoiceBox<LocalDate> date = new ChoiceBox<>();
    private final CheckBox separate = new CheckBox("Add this channel as a recording of its own");

    /** @param bound whether work has been done on its channel */
    private record Stored(
            Recording recording, List<Patient> patients, boolean bound, String source, List<Recording> otherChannels) {
        static Stored read(Tables tables, long id) {
            Recording recording = tables.recordings().byId(id).orElseThrow();
            return new Stored(
                    recording,
                    tables.patients().all(),
                    EditDetails.isBoundToChannel(tables, id),
                    tables.recordings().sourceOf(id),
                    tables.recordings().otherChannels(recording));
        }
    }

    private DetailsForm(Stored stored, @Nullable Patient of) {
        super(20);
        recording = stored.recording();
        patient = new PatientFields(of, stored.patients());
        name = new TextField(recording.name());
        visit = new TextField(recording.visit());
        device = new TextField(recording.device());
        notes = new TextField(recording.notes());
        site = new TextField(recording.siteTitle());
        site.setPromptText("Pick it on the diagram, or type it");
        IntStream.range(0, recording.audio().info().channels()).forEach(channel.getItems()::add);
        channel.setConverter(Form.titles(index -> "Channel " + (index + 1), ""));
        channel.setValue(recording.channel());
        channel.setDisable(channel.getItems().size() == 1);
        ChestDiagram diagram = new ChestDiagram();
        site.textProperty()
                .subscribe(typed -> diagram.setChosen(SiteWords.read(typed).orElse(null)));
        diagram.setOnPicked(picked -> site.setText(picked.title()));
        Form fields = new Form()
                .row("Name", name)
                .row("Visit", visit)
                .row("Date", date)
                .row("Device", device)
                .row("Analyse", channel)
                .row("Notes", notes);
        date.setConverter(Form.titles(Visit::inWords, ""));
        visit.textProperty().subscribe(this::offerDates);
        showFact(fields, "Imported from", stored.source());
        showFact(
                fields,
                "Recorded with",
                stored.otherChannels().stream().map(Recording::name).collect(Collectors.joining(", ")));
        fields.setPrefWidth(400);
        getChildren()
                .addAll(
                        new VBox(6, heading("Recording"), fields, heading("Patient"), patient.node()),
                        new VBox(
                                6,
                                heading("Chest site"),
                                diagram,
                                new Form().row("Site", site),
                                otherChannel(stored.bound())));
    }

    private static void showFact(Form fields, String name, String fact) {
        if (!fact.isEmpty()) {
            TextField field = new TextField(fact);
            field.setEditable(false);
            field.setFocusTraversable(false);
            field.setTooltip(new Tooltip(fact));
            field.getStyleClass().add("quiet");
            // The end of a path tells most. Moved before the field has a width, the caret scrolls all else out of view.
            field.widthProperty()
                    .subscribe((before, now) -> Platform.runLater(() -> {
                        field.home();
                        field.end();
                    }));
            fields.row(name, field);
        }
    }

    /** There is a choice only where the name can be read as several dates. */
    private void offerDates(String typed) {
        date.getItems()
                .setAll(WrittenDate.in(typed).stream()
                        .flatMap(written -> written.readings().values().stream())
                        .distinct()
                        .toList());
        date.setValue(
                typed.strip().equals(recording.visit())
                        ? recording.visitDate()
                        : Visit.named(typed).date());
        date.setDisable(date.getItems().size() < 2);
    }

    private Node otherChannel(boolean bound) {
        separate.setSelected(bound);
        separate.setDisable(bound);
        VBox offer = new VBox(4, separate);
        if (bound) {
            offer.getChildren()
                    .add(Parts.text(
                            "The work done so far is of channel " + (recording.channel() + 1) + ", and stays with it.",
                            Styles.WARNING));
        }
        offer.visibleProperty().bind(channel.valueProperty().isNotEqualTo(recording.channel()));
        return offer;
    }

    static void show(Session session, ReviewSheet sheet) {
        session.tasks()
                .inOrder(
                        () -> session.study()
                                .read(tables ->
                                        Stored.read(tables, sheet.recording().id())),
                        stored -> {
                            DetailsForm form = new DetailsForm(stored, sheet.patient());
                            session.dialogs()
                                    .form(
                                            "Recording and patient",
                                            form,
                                            "Save",
                                            () -> form.save(session, sheet.rater()));
                        });
    }

    /** Stored at once, on this thread, so that a name already taken is shown while the form still holds the rest. */
    private void save(Session session, Rater rater) {
        Recording edited = recording();
        if (edited.channel() == recording.channel() || !separate.isSelected()) {
            EditDetails.save(session.study(), rater, edited, patient.patient());
            return;
        }
        Recording added = EditDetails.addChannel(session.study(), rater, edited, patient.patient());
        session.goTo(new Session.Place(added.id(), null));
        session.say("Added " + added.name() + ". " + recording.name() + " keeps channel " + (recording.channel() + 1)
                + ".");
    }

    private static Label heading(String text) {
        Label heading = new Label(text);
        heading.getStyleClass().add("pane-title");
        return heading;
    }

    private Recording recording() {
        Visit typed = new Visit(visit.getText().strip(), date.getValue());
        if (typed.isInDoubt() && !typed.equals(recording.datedVisit())) {
            throw new Problem("Date: choose which date " + Wording.quoted(typed.name()) + " is.");
        }
        String place =
                site.getText().equals(recording.siteTitle()) ? recording.site() : SiteWords.stored(site.getText());
        return new Recording(
                recording.id(),
                name.getText().strip(),
                recording.audio(),
                channel.getValue(),
                recording.patientId(),
                typed.name(),
                place,
                device.getText().strip(),
                notes.getText().strip(),
                recording.simulated(),
                typed.date());
    }
}
