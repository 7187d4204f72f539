package org.auscult.ui.exchange;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.auscult.model.Label;
import org.auscult.model.Taxonomy;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Parts;
import org.auscult.workflow.importing.ImportMapping;
import org.auscult.workflow.importing.ImportPlan;

/** What each spelling in the files becomes. */
final class LabelTable extends VBox {
    private final TableView<ImportPlan.LabelUse> table = PreviewParts.table("Labels in the files");

    /** These stay on top, so that no row moves while it is being mapped. */
    private final Set<String> unknownAtFirst = new HashSet<>();

    LabelTable(Taxonomy taxonomy, Consumer<UnaryOperator<ImportMapping>> change) {
        super(8);
        table.setPlaceholder(Dialogs.paragraph("There are no labels in these files."));
        Parts.addColumn(table, "In the files", 300, use -> use.typed().isEmpty() ? "(empty)" : use.typed());
        Parts.addColumn(table, "Times", 90, use -> Long.toString(use.count()));
        Parts.addColumn(
                table,
                "In the study",
                300,
                use -> use.becomes().isEmpty()
                        ? "not known: stays as typed"
                        : use.becomes().stream().map(Label::name).collect(Collectors.joining(" and ")));
        setPadding(new Insets(8, 0, 0, 0));
        getChildren()
                .addAll(
                        table,
                        Parts.row(
                                14,
                                PreviewParts.chooser(
                                        "Label of the selected",
                                        taxonomy.styles().stream()
                                                .map(style -> style.label().name())
                                                .toList(),
                                        "Set label",
                                        name -> List.copyOf(table.getSelectionModel()
                                                        .getSelectedItems())
                                                .forEach(use -> change.accept(
                                                        choices -> choices.withLabel(use.typed(), name)))),
                                Dialogs.paragraph("The study remembers this for later imports.")));
    }

    void show(List<ImportPlan.LabelUse> uses) {
        if (table.getItems().isEmpty()) {
            uses.stream().filter(use -> use.becomes().isEmpty()).forEach(use -> unknownAtFirst.add(use.typed()));
        }
        PreviewParts.refill(
                table,
                uses.stream()
                        .sorted(Comparator.comparing(use -> !unknownAtFirst.contains(use.typed())))
                        .toList());
    }
}
