package org.auscult.ui.compare;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.auscult.agreement.Bootstrap;
import org.auscult.agreement.Estimate;
import org.auscult.agreement.Statistic;
import org.auscult.agreement.coefficient.TableAgreement;
import org.auscult.exchange.ratings.RatingsShape;
import org.auscult.model.Problem;
import org.auscult.model.RatingLevel;
import org.auscult.model.Wording;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.FileField;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Shell;
import org.auscult.ui.shell.Tasks;
import org.auscult.workflow.agreement.RatedTable;

/** Agreement in a plain table of items by raters, which needs no study. */
public final class TableDialog {
    private static final String TITLE = "Agreement in a table of ratings";
    private static final double FIGURES_HEIGHT = 300;

    private record Asked(Path file, RatingLevel level, List<String> order, RatingsShape.Choice layout) {}

    private record Result(Path file, RatedTable ratings, TableAgreement agreement) {}

    private final Shell shell;
    private final Tasks tasks;

    /** Offered again, so that a table that was refused is quickly tried anew. */
    private Asked last = new Asked(Path.of(""), RatingLevel.NOMINAL, List.of(), RatingsShape.Choice.RECOGNISE);

    public TableDialog(Shell shell, Tasks tasks) {
        this.shell = shell;
        this.tasks = tasks;
    }

    public Action action() {
        return Action.of(Action.Group.TOOLS, TITLE + "…", () -> ask("")).startingSection();
    }

    private void ask(String refusal) {
        FileField file =
                new FileField(shell.dialogs(), "Table of ratings", last.file().toString());
        ChoiceBox<RatingLevel> level = Form.choice(List.of(RatingLevel.values()), TableDialog::titleOf);
        TextField grades = new TextField(String.join(", ", last.order()));
        level.setValue(last.level());
        grades.setPromptText("If they are words: none, mild, severe");
        grades.disableProperty().bind(level.valueProperty().isNotEqualTo(RatingLevel.ORDINAL));
        ChoiceBox<Optional<RatingsShape>> layout = Form.choice(
                Stream.concat(
                                Stream.of(Optional.<RatingsShape>empty()),
                                Stream.of(RatingsShape.values()).map(Optional::of))
                        .toList(),
                shape -> shape.map(known -> Wording.capitalised(known.words())).orElse("Recognise it"));
        layout.setValue(Optional.ofNullable(last.layout().shape()));
        TextField headings = new TextField(String.join(", ", last.layout().headings()));
        headings.setPromptText("Only with a row for each rating, such as Clip, Who, Heard");
        headings.disableProperty()
                .bind(layout.valueProperty().map(shape -> shape.filter(known -> known != RatingsShape.LONG)
                        .isPresent()));
        VBox content = new VBox(
                10,
                Dialogs.paragraph(
                        "CSV or xlsx with a header. Each row is an item: its name, then a column for each rater. Leave a cell empty where it was not rated. Other layouts, such as a web form's answers or counts, are recognised too."),
                new Form()
                        .row("File", file)
                        .row("Layout", layout)
                        .row("Headings of item, rater, rating", headings)
                        .row("The ratings are", level)
                        .row("Grades, lowest first", grades));
        shell.dialogs()
                .form(
                        TITLE,
                        content,
                        "Compute",
                        () -> compute(new Asked(
                                file.path(),
                                level.getValue(),
                                listed(grades),
                                new RatingsShape.Choice(layout.getValue().orElse(null), listed(headings)))),
                        refusal);
        file.requestFocus();
    }

    private static String titleOf(RatingLevel level) {
        return switch (level) {
            case NOMINAL -> "Categories (nominal)";
            case ORDINAL -> "Ranked grades (ordinal)";
            case INTERVAL -> "Measurements (interval)";
        };
    }

    private static List<String> listed(TextField field) {
        return Stream.of((field.isDisabled() ? "" : field.getText()).split("[,;]"))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private void compute(Asked asked) {
        last = asked;
        tasks.start(
                "Comparing the table's raters",
                progress -> {
                    try {
                        RatedTable ratings =
                                RatedTable.read(asked.file(), asked.level(), asked.order(), asked.layout());
                        Result result = new Result(
                                asked.file(),
                                ratings,
                                ratings.agreement(Bootstrap.DEFAULT_ROUNDS, Bootstrap.DEFAULT_SEED, progress));
                        return (Runnable) () -> show(result);
                    } catch (Problem refused) {
                        return (Runnable) () -> ask(forTheForm(String.valueOf(refused.getMessage()), asked.file()));
                    }
                },
                Runnable::run);
    }

    /** Without the file's path and the command line's options, for which the form has fields. */
    private static String forTheForm(String message, Path file) {
        return Wording.capitalised(message.replace(file + ": ", "")
                .replace(file + ", ", "")
                .replaceAll(" \\(--[^)]*\\)", "")
                .replace("--headings ", ""));
    }

    private void show(Result result) {
        TableView<Map.Entry<Statistic, Estimate>> figures = Listings.table("Figures of the table", "");
        Listings.column(figures, "Statistic", 220, figure -> figure.getKey().title());
        Listings.column(figures, "Value", 90, figure -> figure.getValue().valueText());
        Listings.column(
                figures,
                "95% interval, or why undefined",
                380,
                figure -> figure.getValue().isDefined()
                        ? figure.getValue().intervalText()
                        : figure.getValue().reason());
        result.agreement().estimates().forEach((statistic, estimate) -> figures.getItems()
                .add(Map.entry(statistic, estimate)));
        figures.setPrefSize(700, FIGURES_HEIGHT);
        VBox.setVgrow(figures, Priority.ALWAYS);
        VBox content = new VBox(
                10,
                Dialogs.paragraph(result.ratings().summary(result.agreement()) + ".\n"
                        + String.join("\n", result.ratings().taken())));
        Stream.concat(result.ratings().warnings().stream(), result.ratings().caution(result.agreement()).stream())
                .forEach(warning -> content.getChildren()
                        .add(Dialogs.paragraph(forTheForm(warning, result.file()), Styles.WARNING)));
        Button copy = new Button("Copy the figures");
        copy.setOnAction(event -> {
            Clipboard.getSystemClipboard()
                    .setContent(Map.of(
                            DataFormat.PLAIN_TEXT,
                            figures.getItems().stream()
                                    .map(figure -> figure.getKey().title() + "\t"
                                            + figure.getValue().text())
                                    .collect(Collectors.joining("\n"))));
            shell.say("Copied the figures.");
        });
        content.getChildren().addAll(figures, copy);
        shell.dialogs().show("Agreement in " + result.file().getFileName(), content);
    }
}
