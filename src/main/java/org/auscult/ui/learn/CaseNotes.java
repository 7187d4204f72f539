package org.auscult.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.auscult.simulate.Timing;
import org.auscult.teach.SoundClass;
import org.auscult.teach.bedside.CaseMarks;
import org.auscult.teach.bedside.Examination;
import org.auscult.teach.bedside.InventedPatient;
import org.auscult.teach.bedside.LungRegion;
import org.auscult.teach.bedside.Reassessment;
import org.auscult.teach.bedside.WrittenFinding;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Shell;

/** Where the trainee writes a patient's findings and, once they are handed in, reads how they were marked. */
final class CaseNotes extends VBox {
    final Action add;
    final Action check;

    private final ChoiceBox<SoundClass> sound = choice("Sound", WrittenFinding.SOUNDS, SoundClass::title);
    private final ChoiceBox<Timing> phase = choice("Phase", WrittenFinding.TIMINGS, WrittenFinding::words);
    private final ChoiceBox<LungRegion> place = choice("Place", List.of(LungRegion.values()), LungRegion::words);
    private final ChoiceBox<Reassessment> change = choice("After treatment", Reassessment.ALL, Reassessment::text);
    private final BooleanProperty open = new SimpleBooleanProperty(true);
    private final Shell shell;
    private final Action next;
    private Examination examination;

    CaseNotes(Shell shell, Examination first, Runnable handIn, Action next) {
        super(6);
        this.shell = shell;
        this.next = next;
        examination = first;
        setId("case-notes");
        getStyleClass().add("case-notes");
        add = Action.of(Action.Group.REVIEW, "Add the finding", this::addLine).enabledWhen(open);
        check = Action.of(Action.Group.REVIEW, "Check the findings", () -> {
                    // A line that was chosen but not added is meant too.
                    if (sound.getValue() != null && !addLine()) {
                        return;
                    }
                    if (examination.notes().isEmpty()) {
                        shell.say(
                                "Write a finding first. For a healthy chest: normal breathing throughout both lungs.");
                    } else {
                        handIn.run();
                    }
                })
                .keys("Shortcut+Enter")
                .enabledWhen(open);
        sound.valueProperty().subscribe(now -> phase.setDisable(now != null && !now.isAdded()));
        change.valueProperty().subscribe((before, now) -> examination.reassess(now));
    }

    private static <T> ChoiceBox<T> choice(String name, List<T> items, Function<T, String> title) {
        ChoiceBox<T> box = new ChoiceBox<>(FXCollections.observableArrayList(items));
        box.setConverter(Form.titles(title, name + "…"));
        box.setAccessibleText(name);
        return box;
    }

    private boolean addLine() {
        SoundClass heard = sound.getValue();
        if (heard == null || place.getValue() == null || heard.isAdded() && phase.getValue() == null) {
            shell.say(
                    "Choose the " + (heard == null ? "sound" : place.getValue() == null ? "place" : "phase") + " too.");
            return false;
        }
        examination.write(new WrittenFinding(heard, heard.isAdded() ? phase.getValue() : null, place.getValue()));
        shell.say("");
        begin(examination);
        return true;
    }

    /** Shows an examination with no line half chosen. */
    void begin(Examination other) {
        examination = other;
        Stream.of(sound, phase, place).forEach(box -> box.setValue(null));
        change.setValue(other.reassessment());
        refresh();
    }

    void refresh() {
        CaseMarks marks = examination.marks();
        open.set(marks == null);
        if (marks == null) {
            showNotes();
        } else {
            showMarks(marks);
        }
    }

    private void showNotes() {
        getChildren()
                .setAll(
                        Parts.row(
                                Parts.text("Your findings", "pane-title"),
                                Parts.text("What you heard before any treatment, a line for each sound.", "quiet")),
                        new FlowPane(6, 4, sound, phase, place, LearnParts.button(add, "Add")));
        for (WrittenFinding finding : examination.notes()) {
            Button strike = new Button("Remove");
            strike.setAccessibleText("Remove: " + finding.text());
            strike.getStyleClass().addAll(Styles.SMALL, Styles.FLAT);
            strike.setOnAction(event -> {
                examination.strike(finding);
                refresh();
            });
            getChildren().add(Parts.row(Parts.text(finding.text() + "."), strike));
        }
        getChildren()
                .add(Parts.row(change, LearnParts.button(check, "Check  (" + check.keysText() + ")", Styles.ACCENT)));
    }

    private void showMarks(CaseMarks marks) {
        InventedPatient patient = examination.patient();
        Label verdict =
                Parts.text(patient.condition() + ": you scored " + Math.round(100 * marks.score()) + "%", "pane-title");
        verdict.setId("case-verdict");
        getChildren().setAll(Parts.row(verdict, Parts.gap(), LearnParts.button(next, "Next patient", Styles.ACCENT)));
        marks.lines().forEach(line -> getChildren()
                .add(Parts.text(
                        line.text(),
                        line.credit() == 1 ? Styles.SUCCESS : line.credit() > 0 ? Styles.WARNING : Styles.DANGER)));
        getChildren().add(Parts.text(patient.explanation()));
        List<String> advice = examination.advice();
        if (!advice.isEmpty()) {
            getChildren().add(Parts.text(String.join(" ", advice), Styles.TEXT_BOLD));
        }
    }
}
