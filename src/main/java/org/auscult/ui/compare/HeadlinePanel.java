package org.auscult.ui.compare;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.auscult.agreement.Statistic;
import org.auscult.agreement.analysis.AgreementFigure;
import org.auscult.agreement.analysis.AgreementRun;
import org.auscult.agreement.analysis.ComparedLabel;
import org.auscult.agreement.analysis.Comparison;
import org.auscult.agreement.analysis.Design;
import org.auscult.agreement.analysis.FigureCautions;
import org.auscult.agreement.analysis.Headline;
import org.auscult.agreement.analysis.Methods;
import org.auscult.agreement.analysis.Unit;
import org.auscult.model.Wording;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Parts;
import org.auscult.workflow.agreement.RunOnView;

/** The coefficient that suits the design, what it means, κ and F1 for every family, and what to beware of. */
final class HeadlinePanel extends ScrollPane {
    private static final double WIDTH = 380;

    private final VBox content = new VBox();

    HeadlinePanel() {
        content.getStyleClass().add("headline");
        getStyleClass().add("list-pane");
        setContent(content);
        setFitToWidth(true);
        setPrefWidth(WIDTH);
        setMinWidth(WIDTH);
        setAccessibleText("Summary of agreement");
    }

    void show(RunOnView view, Comparison comparison, ComparedLabel comparedLabel, Consumer<ComparedLabel> choose) {
        AgreementRun run = view.run();
        content.getChildren()
                .setAll(Headline.of(run, comparison, comparedLabel)
                        .map(headline -> lead(headline, new FigureCautions(run)))
                        .orElseGet(() -> Dialogs.paragraph(
                                "This comparison has no figures for " + comparedLabel.words() + ".")));
        content.getChildren().addAll(new Separator(), families(run, comparison, choose), new Separator());
        Design design = run.design();
        if (design.recordings() > 0) {
            content.getChildren()
                    .add(Dialogs.paragraph(
                            Wording.count(design.raters().size(), "rater") + ", "
                                    + Wording.count(design.recordings(), "recording") + ", "
                                    + Wording.count(design.patients(), "patient")
                                    + ". Only finished reviews count."
                                    + (run.options().without().isEmpty()
                                            ? ""
                                            : " Left out: "
                                                    + String.join(
                                                            ", ", run.options().without()) + ".")
                                    + run.options().choice().leavingOut(List.of()).sentences().stream()
                                            .map(sentence -> " " + sentence)
                                            .collect(Collectors.joining()),
                            "quiet"));
        }
        Stream.concat(Methods.cautions(run, comparison).stream(), view.cautions().stream())
                .forEach(caution -> content.getChildren().add(Dialogs.paragraph(caution, "caution")));
        if (view.hidden() > 0) {
            content.getChildren()
                    .add(Dialogs.paragraph(
                            "The plots of single sounds, and those of only some reviews, leave out "
                                    + Wording.count(view.hidden(), "recording") + " that you have yet to finish.",
                            "caution"));
        }
    }

    private static Region lead(Headline headline, FigureCautions cautions) {
        AgreementFigure lead = headline.lead();
        Label value = new Label(lead.valueText());
        value.setId("agreement-lead");
        value.getStyleClass().add("lead-figure");
        String interval = lead.estimate().intervalText();
        Label meaning = Dialogs.paragraph(headline.meaning());
        meaning.setId("agreement-meaning");
        GridPane beside = grid();
        headline.beside()
                .forEach(figure -> beside.addRow(
                        beside.getRowCount(),
                        new Label(figure.measure().title()),
                        new Label(
                                figure.estimate().isDefined()
                                        ? figure.estimate().text()
                                        : figure.valueText())));
        return new VBox(
                6,
                Dialogs.paragraph(
                        lead.comparedLabel().title() + ": " + lead.measure().title(), "pane-title"),
                Parts.row(
                        value,
                        Dialogs.paragraph(
                                (interval.isEmpty() ? "" : "95% interval " + interval + "\n")
                                        + lead.itemsText()
                                        + (cautions.of(lead).isEmpty() ? "" : "; " + cautions.of(lead)),
                                "quiet")),
                meaning,
                beside);
    }

    private static Node families(AgreementRun run, Comparison comparison, Consumer<ComparedLabel> choose) {
        GridPane table = grid();
        table.setId("agreement-families");
        for (ComparedLabel family :
                run.comparedLabels().stream().filter(ComparedLabel::isFamily).toList()) {
            Headline.of(run, comparison, family).map(Headline::chanceCorrected).ifPresent(kappa -> {
                if (table.getRowCount() == 0) {
                    table.addRow(
                            0,
                            Dialogs.paragraph("Family", "pane-title"),
                            Dialogs.paragraph(
                                    kappa.measure().statistic() == Statistic.KRIPPENDORFF_ALPHA
                                            ? "α"
                                            : kappa.measure().statistic().title(),
                                    "pane-title"),
                            Dialogs.paragraph("Event F1", "pane-title"));
                }
                Hyperlink name = new Hyperlink(family.title());
                name.setOnAction(event -> choose.accept(family));
                Label value = new Label(kappa.valueText());
                value.setTooltip(new Tooltip(
                        kappa.measure().title() + ": " + kappa.estimate().text()));
                table.addRow(
                        table.getRowCount(),
                        name,
                        value,
                        new Label(run.find(comparison, family, Unit.EVENT, Statistic.F1)
                                .map(AgreementFigure::valueText)
                                .orElse("–")));
            });
        }
        return table;
    }

    private static GridPane grid() {
        GridPane grid = new GridPane();
        grid.setHgap(14);
        grid.setVgap(2);
        return grid;
    }
}
