package org.auscult.ui.record;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.auscult.model.ChestSite;
import org.auscult.model.Named;
import org.auscult.model.Patient;
import org.auscult.study.Study;
import org.auscult.ui.chest.ChestDiagram;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Watch;
import org.auscult.workflow.recording.SiteProtocol;
import org.auscult.workflow.recording.Take;
import org.auscult.workflow.recording.Takes;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2AL;

/** Who is recorded and where: patient, visit, and the protocol's sites with those done ticked off. */
final class SubjectPane extends VBox {
    private static final String PROTOCOL_SETTING = "record.protocol";
    private static final String DONE_SIGN = "✓";
    private static final double ROW_HEIGHT = 24;
    private static final int OWN_SITE_ROWS = 10;

    private record Known(List<String> patientCodes, List<SiteProtocol> protocols, Set<String> done) {}

    private final Session session;
    private final ComboBox<String> patient = new ComboBox<>();
    private final TextField visit = new TextField(LocalDate.now().toString());
    private final ComboBox<SiteProtocol> protocol = new ComboBox<>();
    private final ListView<String> sites = new ListView<>();
    private final ChestDiagram chest = new ChestDiagram();
    private final StringProperty site = new SimpleStringProperty("");
    private final ObjectBinding<Take.Subject> subject;
    private final Action editSites;
    private Set<String> done = Set.of();

    SubjectPane(Session session) {
        this.session = session;
        getStyleClass().add("padded");
        patient.setEditable(true);
        patient.setPromptText("Code, new or known");
        StringProperty code = patient.getEditor().textProperty();
        subject = Bindings.createObjectBinding(
                () -> new Take.Subject(stripped(code.get()), stripped(visit.getText()), site.get()),
                code,
                visit.textProperty(),
                site);
        editSites = Action.of(Action.Group.TOOLS, "Make your own list of sites…", this::askForSites)
                .icon(Material2AL.EDIT);
        layOut();
        protocol.setConverter(Form.titles(SiteProtocol::name, ""));
        protocol.valueProperty().subscribe((before, now) -> follow(now));
        sites.getSelectionModel().selectedItemProperty().subscribe((before, now) -> Optional.ofNullable(now)
                .ifPresent(site::set));
        chest.setOnPicked(picked -> site.set(picked.id()));
        site.subscribe(this::showSite);
        Watch<Known> watch = Watch.inOrder(session, this::query, this::show);
        code.subscribe((before, now) -> watch.refresh());
        visit.textProperty().subscribe((before, now) -> watch.refresh());
        watch.start();
    }

    private static String stripped(@Nullable String text) {
        return text == null ? "" : text.strip();
    }

    private void layOut() {
        protocol.setAccessibleText("Order of sites");
        protocol.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(protocol, Priority.ALWAYS);
        sites.setAccessibleText("Site");
        sites.setFixedCellSize(ROW_HEIGHT);
        sites.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? null : ChestSite.titleOf(item) + (done.contains(item) ? "  " + DONE_SIGN : ""));
            }
        });
        setVgrow(sites, Priority.ALWAYS);
        Form form = new Form()
                .row("Patient", patient)
                .row("Visit", visit)
                .row("Sites", new HBox(protocol, editSites.iconButton()));
        getChildren().addAll(form, sites, new StackPane(chest));
    }

    private Function<Study, Known> query() {
        Take.Subject asked = subject.get();
        return study -> study.read(tables -> new Known(
                tables.patients().all().stream().map(Patient::code).toList(),
                SiteProtocol.of(tables),
                Takes.sitesDone(tables, asked.patientCode(), asked.visit())));
    }

    private void show(Known known) {
        done = known.done();
        if (!patient.getItems().equals(known.patientCodes())) {
            // New items make the box forget what has been typed.
            String typed = patient.getEditor().getText();
            patient.getItems().setAll(known.patientCodes());
            patient.getEditor().setText(typed);
        }
        if (!protocol.getItems().equals(known.protocols())) {
            String last = session.shell().settings().get(PROTOCOL_SETTING).orElse("");
            protocol.getItems().setAll(known.protocols());
            protocol.setValue(known.protocols().stream()
                    .filter(candidate -> candidate.name().equals(last))
                    .findFirst()
                    .orElse(SiteProtocol.SEVEN_SITES));
        }
        sites.refresh();
        for (ChestSite each : ChestSite.values()) {
            chest.button(each).setText(done.contains(each.id()) ? DONE_SIGN : "");
        }
    }

    private void follow(@Nullable SiteProtocol chosen) {
        if (chosen != null) {
            session.shell().settings().set(PROTOCOL_SETTING, chosen.name());
            sites.getItems().setAll(chosen.sites());
            site.set(chosen.next("", done).orElse(chosen.sites().get(0)));
            showSite(site.get());
        }
    }

    private void showSite(String chosen) {
        chest.setChosen(Named.parse(ChestSite.class, chosen).orElse(null));
        int row = sites.getItems().indexOf(chosen);
        if (row < 0) {
            sites.getSelectionModel().clearSelection();
        } else if (row != sites.getSelectionModel().getSelectedIndex()) {
            sites.getSelectionModel().select(row);
            sites.scrollTo(Math.max(0, row - 2));
        }
    }

    private void askForSites() {
        TextArea lines =
                new TextArea(sites.getItems().stream().map(ChestSite::titleOf).collect(Collectors.joining("\n")));
        lines.setAccessibleText("Sites, one a line");
        lines.setPrefRowCount(OWN_SITE_ROWS);
        Label help = Dialogs.paragraph(
                "One site a line, in the order to record them. Use the chest diagram's names, or your own words.");
        session.dialogs().form("This study's own sites", new VBox(8, help, lines), "Use these sites", () -> {
            SiteProtocol own = SiteProtocol.own(lines.getText());
            session.tasks().inOrder(() -> own.saveAsOwn(session.study()), saved -> {
                session.shell().settings().set(PROTOCOL_SETTING, saved.name());
                protocol.setValue(saved);
            });
        });
    }

    ObservableValue<Take.Subject> subject() {
        return subject;
    }

    Action editSites() {
        return editSites;
    }

    void setSubject(Take.Subject other) {
        patient.getEditor().setText(other.patientCode());
        visit.setText(other.visit());
        site.set(other.site());
    }

    /** Moves by this many rows of the list. */
    void step(int rows) {
        List<String> all = sites.getItems();
        if (!all.isEmpty()) {
            site.set(all.get(Math.floorMod(all.indexOf(site.get()) + rows, all.size())));
        }
    }

    /** Goes on from a site that has just been kept. After the last it goes back to the first, and answers false. */
    boolean advanceFrom(String kept) {
        Set<String> doneNow = new HashSet<>(done);
        doneNow.add(kept);
        Optional<String> next = protocol.getValue().next(kept, doneNow);
        site.set(next.orElse(protocol.getValue().sites().get(0)));
        return next.isPresent();
    }
}
