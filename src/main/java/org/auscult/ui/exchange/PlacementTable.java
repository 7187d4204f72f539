package org.auscult.ui.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.auscult.exchange.LabelFile;
import org.auscult.model.Recording;
import org.auscult.ui.shell.Parts;
import org.auscult.workflow.importing.Delivery;
import org.auscult.workflow.importing.Destination;
import org.auscult.workflow.importing.ImportMapping;
import org.auscult.workflow.importing.ImportPlan;
import org.auscult.workflow.importing.Placement;

/** Which file goes to which recording and rater. The controls under it change the selected rows. */
final class PlacementTable extends VBox {
    private record Line(LabelFile file, Placement placement, boolean refused) {
        String recording() {
            Destination destination = placement.destination();
            return destination == null ? placement.filed().recording() : destination.name();
        }

        String outcome() {
            if (refused) {
                return placement.destination() == null && !placement.faults().isEmpty()
                        ? "No such recording"
                        : "Refused: see Doubts";
            }
            if (!placement.isImported()) {
                return "Left out";
            }
            return placement.doubts().isEmpty() && file.warnings().isEmpty() ? "Ready" : "Ready, with doubts";
        }
    }

    private final TableView<Line> table = PreviewParts.table("Files of annotations");
    private final Consumer<UnaryOperator<ImportMapping>> change;

    /** The files that need attention at first stay on top, so that no row moves while it is being mended. */
    private final List<Integer> order;

    PlacementTable(ImportPlan plan, List<String> raters, Consumer<UnaryOperator<ImportMapping>> change) {
        super(8);
        this.change = change;
        order = IntStream.range(0, plan.files().size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer at) -> plan.files().get(at).faults().isEmpty())
                        .thenComparing(at -> plan.files().get(at).doubts().isEmpty()))
                .toList();
        Path folder = plan.delivery().commonFolder();
        table.setPlaceholder(new Label("There are no annotations among these files."));
        Parts.addColumn(
                table, "File", 235, line -> (folder == null ? line.file.path() : folder.relativize(line.file.path()))
                        .toString());
        Parts.addColumn(
                table, "Format", 125, line -> line.file.format().traits().title());
        Parts.addColumn(table, "Recording", 210, Line::recording);
        Parts.addColumn(
                table,
                "Rater",
                120,
                line -> line.placement.rater().isEmpty() ? "(a detector)" : line.placement.rater());
        Parts.addColumn(
                table,
                "Labels",
                95,
                line -> Integer.toString(line.placement.filed().marks().size()));
        Parts.addColumn(table, "Outcome", 160, Line::outcome);
        List<String> recordings = Stream.concat(
                        plan.delivery().audio().stream().map(Delivery.Audio::name),
                        plan.recordings().stream().map(Recording::name))
                .distinct()
                .sorted()
                .toList();
        Button all = new Button("Select all");
        all.setOnAction(event -> table.getSelectionModel().selectAll());
        Button leaveOut = new Button("Leave out");
        leaveOut.setOnAction(event -> changeSelected((choices, line) ->
                choices.withRecording(line.file.path(), line.placement.filed().recording(), "")));
        setPadding(new Insets(8, 0, 0, 0));
        getChildren()
                .addAll(
                        table,
                        Parts.row(
                                14,
                                all,
                                PreviewParts.chooser(
                                        "Rater of the selected",
                                        raters,
                                        "Set rater",
                                        name -> changeSelected((choices, line) -> line.placement
                                                        .filed()
                                                        .rater()
                                                        .isEmpty()
                                                ? choices.withFileRater(line.file.path(), name)
                                                : choices.withRater(
                                                        line.placement.filed().rater(), name))),
                                PreviewParts.chooser(
                                        "Recording of the selected",
                                        recordings,
                                        "Set recording",
                                        name -> changeSelected((choices, line) -> choices.withRecording(
                                                line.file.path(),
                                                line.placement.filed().recording(),
                                                name))),
                                leaveOut));
    }

    private void changeSelected(BiFunction<ImportMapping, Line, ImportMapping> step) {
        List<Line> selected = List.copyOf(table.getSelectionModel().getSelectedItems());
        change.accept(choices -> {
            ImportMapping changed = choices;
            for (Line line : selected) {
                changed = step.apply(changed, line);
            }
            return changed;
        });
    }

    void show(ImportPlan plan) {
        List<Line> lines = new ArrayList<>();
        for (int at : order) {
            ImportPlan.Placed placed = plan.files().get(at);
            boolean refused = !placed.faults().isEmpty();
            placed.placements().forEach(placement -> lines.add(new Line(placed.file(), placement, refused)));
        }
        PreviewParts.refill(table, lines);
    }
}
