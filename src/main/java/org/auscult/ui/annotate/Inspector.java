package org.auscult.ui.annotate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.auscult.model.Annotation;
import org.auscult.model.Band;
import org.auscult.model.Confidence;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.LabelStyle;
import org.auscult.model.Micros;
import org.auscult.model.Problem;
import org.auscult.model.Scope;
import org.auscult.model.Span;
import org.auscult.model.Task;
import org.auscult.model.Taxonomy;
import org.auscult.model.Wording;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Form;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.jspecify.annotations.Nullable;

/** The chosen annotation or proposal, to read and to edit. A field that was not typed in never changes anything. */
final class Inspector extends VBox {
    private static final int KEYS_NAMED = 5;
    /** Room for the hint, or for the facts and a suggestion, so that the table below does not jump. */
    private static final double FOOT_HEIGHT = 46;

    private static final double HIGHEST_HZ = 1_000_000;

    private final Desk desk;
    private final ChoiceBox<Label> label = new ChoiceBox<>();
    private final TextField start = new TextField();
    private final TextField end = new TextField();
    private final TextField low = new TextField();
    private final TextField high = new TextField();
    private final ChoiceBox<@Nullable Confidence> confidence = new ChoiceBox<>();
    private final TextField note = new TextField();
    private final javafx.scene.control.Label facts = Dialogs.paragraph("");
    private final Form form = new Form();
    private final List<Action> actions;
    private @Nullable Item shown;
    private @Nullable ReviewSheet shownOn;
    private boolean filling;

    Inspector(Desk desk, Node suggestion) {
        this.desk = desk;
        getStyleClass().addAll("padded", "inspector");
        label.setConverter(Form.titles(Label::name, ""));
        // Filled once it is on the screen, a choice box styles its menu anew for each item.
        Taxonomy.STANDARD.styles().forEach(style -> label.getItems().add(style.label()));
        confidence.setConverter(Form.titles(Confidence::title, "Not stated"));
        confidence.getItems().add(null);
        confidence.getItems().addAll(Confidence.values());
        note.setId("note");
        facts.getStyleClass().add("quiet");
        form.setVgap(4);
        form.row("Label", label)
                .row("Time, s", pair(start, "Start", end, "End"))
                .row("Band, Hz", pair(low, "Lowest frequency", high, "Highest frequency"))
                .row("Confidence", confidence)
                .row("Note", note);
        Region room = new Region();
        room.setMinHeight(FOOT_HEIGHT);
        getChildren().addAll(form, new StackPane(room, new VBox(2, facts, suggestion)));

        label.valueProperty()
                .subscribe((before, now) -> amend(
                        "relabel",
                        annotation ->
                                annotation.withFinding(annotation.finding().withLabel(now))));
        confidence
                .valueProperty()
                .subscribe((before, now) -> amend("change confidence", annotation -> annotation.withConfidence(now)));
        for (TextField field : List.of(start, end, low, high, note)) {
            field.setOnAction(event -> desk.timeline().requestFocus());
            // A band needs both of its limits, so it is stored only when the focus has left the pair.
            field.focusedProperty().subscribe((before, focused) -> {
                if (!focused
                        && !(field == low
                                && high.getText().isBlank()
                                && !low.getText().isBlank())) {
                    storeTyped();
                }
            });
        }
        desk.chosenProperty().subscribe(item -> {
            storeTyped();
            show(item);
        });
        desk.sheetProperty().subscribe((before, now) -> {
            if (shown == null) {
                show(null);
            }
        });
        for (ObservableValue<?> cause :
                List.of(desk.timeline().state().selectionProperty(), desk.switches().byBreath)) {
            cause.subscribe((before, now) -> {
                if (shown == null) {
                    facts.setText(hint());
                }
            });
        }
        ObservableValue<Boolean> anyChosen = desk.chosenProperty().isNotNull();
        actions = List.of(
                Action.of(Action.Group.EDIT, "Write a note", () -> Platform.runLater(note::requestFocus))
                        .keys("N")
                        .enabledWhen(anyChosen)
                        .startingSection(),
                Action.of(
                                Action.Group.EDIT,
                                "Change confidence",
                                () -> confidence.setValue(confidence
                                        .getItems()
                                        .get((confidence.getItems().indexOf(confidence.getValue()) + 1)
                                                % confidence.getItems().size())))
                        .keys("V")
                        .enabledWhen(anyChosen));
    }

    List<Action> actions() {
        return actions;
    }

    private static Node pair(TextField first, String firstName, TextField second, String secondName) {
        first.setAccessibleText(firstName);
        second.setAccessibleText(secondName);
        return new HBox(4, first, second);
    }

    private String hint() {
        if (desk.state().isByBreath() && desk.timeline().state().selection() == null) {
            return "A sound's key marks it in this breath, or takes it back. To set its bounds, drag over it first.";
        }
        return desk.sheet()
                .filter(open -> !open.briefing().protocol().isFree())
                .map(Inspector::protocolHint)
                .orElse(
                        desk.timeline().state().selection() != null
                                ? "Press its key: W wheeze, C crackle."
                                : "To mark a sound, drag over it and press its key: W wheeze, C crackle, I inspiration, E expiration.");
    }

    private static String protocolHint(ReviewSheet sheet) {
        List<String> keys = sheet.labels().stream()
                .filter(style -> !style.key().isEmpty())
                .map(style -> style.key() + " " + style.label().name())
                .toList();
        return (sheet.briefing().protocol().task() == Task.EVENTS
                        ? "To mark a sound, drag over it and press its key. "
                        : "")
                + (keys.size() == sheet.labels().size() && keys.size() <= KEYS_NAMED
                        ? "Keys: " + String.join(", ", keys) + "."
                        : "The Label menu has this study's labels and their keys.");
    }

    private void show(@Nullable Item item) {
        shown = item;
        shownOn = desk.sheet().orElse(null);
        filling = true;
        form.setDisable(item == null);
        if (item == null || shownOn == null) {
            label.setValue(null);
            confidence.setValue(null);
            List.of(start, end, low, high, note).forEach(field -> fill(field, ""));
            facts.setText(hint());
        } else {
            List<Label> labels = Stream.concat(
                            shownOn.labels().stream().map(LabelStyle::label),
                            Stream.of(item.finding().label()))
                    .distinct()
                    .toList();
            if (!labels.equals(label.getItems())) {
                label.getItems().setAll(labels);
            }
            label.setValue(item.finding().label());
            confidence.setValue(item.annotation().confidence());
            Band band = item.finding().band();
            fill(start, toTheMillisecond(item.span().startMicros()));
            fill(end, toTheMillisecond(item.span().endMicros()));
            fill(low, band == null ? "" : String.valueOf(Math.round(band.lowHz())));
            fill(high, band == null ? "" : String.valueOf(Math.round(band.highHz())));
            fill(note, item.annotation().note());
            facts.setText(facts(item));
        }
        filling = false;
    }

    private static String toTheMillisecond(long micros) {
        return Micros.secondsText(Micros.ofMillis(Math.round(Micros.toMillis(micros))));
    }

    private static void fill(TextField field, String text) {
        field.setText(text);
        field.setUserData(field.getText());
    }

    private static boolean typedIn(TextField field) {
        return field.getUserData() != null && !field.getText().equals(field.getUserData());
    }

    private static String facts(Item item) {
        Finding finding = item.finding();
        List<String> facts = new ArrayList<>();
        facts.add(
                item instanceof Item.Proposed proposed
                        ? String.format(
                                Locale.ROOT,
                                "%s, score %.2f",
                                item.withdrawn() ? "Withdrawn" : "Proposed",
                                proposed.proposal().score())
                        : item.annotation().origin().title());
        facts.add(
                finding.span().isInstant()
                        ? "an instant"
                        : Micros.durationText(finding.span().durationMicros()));
        if (!finding.crackles().isEmpty()) {
            facts.add(Wording.count(finding.crackles().size(), "crackle"));
        }
        if (finding.scope() == Scope.SEGMENT) {
            facts.add("heard somewhere inside");
        }
        return String.join(" · ", facts);
    }

    /** Stores what was typed, for the item that it was typed for, even if another has been chosen since. */
    void storeTyped() {
        Item item = shown;
        if (item == null || Stream.of(start, end, low, high, note).noneMatch(Inspector::typedIn)) {
            return;
        }
        try {
            Span span = Span.between(
                    micros(start, item.span().startMicros()),
                    micros(end, item.span().endMicros()));
            boolean bandTyped = typedIn(low) || typedIn(high);
            Band band = bandTyped ? typedBand() : item.finding().band();
            String text =
                    typedIn(note) ? note.getText().strip() : item.annotation().note();
            boolean reshaped = bandTyped || !span.equals(item.span());
            List.of(start, end, low, high, note).forEach(field -> fill(field, field.getText()));
            amend("edit " + item.finding().label().name(), annotation -> (reshaped
                            ? annotation.withFinding(
                                    annotation.finding().withSpan(span).withBand(band))
                            : annotation)
                    .withNote(text));
        } catch (Problem problem) {
            desk.session().say(String.valueOf(problem.getMessage()));
            List.of(start, end, low, high).forEach(field -> field.setText((String) field.getUserData()));
            storeTyped();
        }
    }

    private long micros(TextField field, long otherwise) {
        Double seconds = typedIn(field) && shownOn != null
                ? Form.number(
                        field, 0, Micros.toSeconds(shownOn.recording().extent().endMicros()))
                : null;
        return seconds == null ? otherwise : Micros.ofSeconds(seconds);
    }

    private @Nullable Band typedBand() {
        Double lowHz = Form.number(low, 0, HIGHEST_HZ);
        Double highHz = Form.number(high, 0, HIGHEST_HZ);
        if (lowHz == null && highHz == null) {
            return null;
        }
        if (lowHz == null || highHz == null) {
            throw new Problem("A band needs both its lowest and its highest frequency.");
        }
        return new Band(Math.min(lowHz, highHz), Math.max(lowHz, highHz));
    }

    private void amend(String description, UnaryOperator<Annotation> change) {
        if (!filling && shown != null && shownOn != null) {
            desk.amend(shownOn, shown, description, change);
        }
    }
}
