package org.auscult.ui.compare;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import org.auscult.model.Arm;
import org.auscult.model.Effort;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.model.Wording;
import org.auscult.ui.shell.Dialogs;
import org.auscult.workflow.raters.DescribeRaters;
import org.auscult.workflow.raters.ProgressBoard;

/** The progress board: a row for each rater, over a row for each recording. */
final class ProgressTables {
    final TableView<ProgressBoard.Column> raters = Listings.table(
            "Progress of each rater", "There are no raters yet. Import or add them, or name them as you assign.");
    final TableView<Recording> grid = Listings.table("Progress of each recording", "");
    final CheckBox onlyUnheard = new CheckBox("Only recordings finished unheard");

    private ProgressBoard board = new ProgressBoard(List.of(), List.of());
    private boolean namesHidden;

    ProgressTables() {
        raters.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        grid.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        onlyUnheard.setTooltip(new Tooltip("Finished with less than a tenth of the sound played"));
        onlyUnheard.selectedProperty().subscribe(this::fillGrid);
    }

    List<String> attributes() {
        return DescribeRaters.attributes(
                board.raters().stream().map(ProgressBoard.Column::profile).toList());
    }

    void show(ProgressBoard now, boolean hidden) {
        // Those who were given work come before the sources of imported labels.
        board = new ProgressBoard(
                now.recordings(),
                now.raters().stream()
                        .sorted(Comparator.comparing(column -> !column.hasAssigned(state -> true)))
                        .toList());
        namesHidden = hidden;
        Optional<Rater> chosen = Optional.ofNullable(raters.getSelectionModel().getSelectedItem())
                .map(ProgressBoard.Column::rater);
        raterColumns();
        raters.getItems().setAll(board.raters());
        board.raters().stream()
                .filter(column -> chosen.equals(Optional.of(column.rater())))
                .forEach(raters.getSelectionModel()::select);
        int unheard =
                board.raters().stream().mapToInt(ProgressBoard.Column::unheard).sum();
        onlyUnheard.setText("Only recordings finished unheard (" + Wording.count(unheard, "review") + ")");
        fillGrid();
        // Cells of new columns in old rows would lose their alignment.
        raters.refresh();
        grid.refresh();
    }

    /** A column that would be empty for everyone is left out. */
    private void raterColumns() {
        raters.getColumns().clear();
        Listings.column(raters, "Rater", 110, column -> column.rater().name());
        optional("Group", 110, column -> column.profile().group());
        optional(
                "Practice",
                85,
                column -> column.practice().isEmpty()
                        ? ""
                        : column.practice().stream()
                                        .filter(pass -> pass.state().isFinished())
                                        .count() + " of " + column.practice().size());
        Listings.column(
                        raters,
                        "Finished",
                        90,
                        column -> column.all() == 0 ? "" : column.finished() + " of " + column.all())
                .setSortable(false);
        counts("In progress", 115, column -> column.count(ReviewState.IN_PROGRESS));
        counts("Unusable", 100, column -> column.count(ReviewState.UNUSABLE));
        counts("Unheard", 95, ProgressBoard.Column::unheard);
        counts("Changed after seeing others", 240, ProgressBoard.Column::revised);
        optional("Median time", 125, column -> text(column.median((effort, extent) -> effort.activeSeconds()), " s"));
        optional("Heard", 70, column -> text(column.median((effort, extent) -> 100 * effort.shareHeard(extent)), "%"));
        optional("Arms, in order", 360, column -> column.arms().stream()
                .map(Arm::words)
                .collect(Collectors.joining(" → ")));
        attributes().stream()
                .skip(1)
                .forEach(name -> optional(Wording.capitalised(name), 170, column -> column.profile()
                        .get(name)));
    }

    private void optional(String title, double width, Function<ProgressBoard.Column, String> text) {
        if (board.raters().stream().map(text).anyMatch(cell -> !cell.isEmpty())) {
            Listings.column(raters, title, width, text);
        }
    }

    private void counts(String title, double width, ToIntFunction<ProgressBoard.Column> count) {
        if (board.raters().stream().anyMatch(column -> count.applyAsInt(column) > 0)) {
            Listings.column(raters, title, width, count::applyAsInt);
        }
    }

    private static String text(OptionalDouble value, String unit) {
        return value.isPresent() ? Math.round(value.getAsDouble()) + unit : "";
    }

    private void fillGrid() {
        grid.getColumns().clear();
        Listings.column(grid, "Recording", 230, Recording::name);
        Set<Long> listed = new HashSet<>();

        for (ProgressBoard.Column column : board.working()) {
            Map<Long, String> cells = new HashMap<>();
            for (ProgressBoard.Pass pass : column.passes()) {
                if (pass.round() <= 1 || pass.isUnheard()) {
                    cells.merge(pass.recording().id(), sign(pass), (first, repeat) -> first + "; repeat unheard");
                }
                if (onlyUnheard.isSelected()
                        ? pass.isUnheard() && pass.round() != Review.PRACTICE
                        : pass.assignment() != null) {
                    listed.add(pass.recording().id());
                }
            }
            Listings.column(grid, column.rater().name(), 150, recording -> cells.getOrDefault(recording.id(), ""));
        }
        // The one that is in progress would tell the name behind the viewer's open item.
        grid.getItems()
                .setAll(
                        namesHidden
                                ? List.of()
                                : board.recordings().stream()
                                        .filter(recording ->
                                                !onlyUnheard.isSelected() || listed.contains(recording.id()))
                                        .sorted(Comparator.comparing(recording -> !listed.contains(recording.id())))
                                        .toList());
        grid.setPlaceholder(Dialogs.paragraph(
                namesHidden
                        ? "The recordings' names are hidden from you until you have finished your assignment."
                        : onlyUnheard.isSelected()
                                ? "No review was finished unheard."
                                : "The study has no recordings yet. Add some in Annotate.",
                "quiet"));
    }

    private static String sign(ProgressBoard.Pass pass) {
        Effort effort = pass.effort();
        String took = effort == null
                ? ""
                : ", " + Math.round(effort.activeSeconds()) + " s"
                        + (pass.isUnheard()
                                ? ""
                                : ", "
                                        + Math.round(100
                                                * effort.shareHeard(
                                                        pass.recording().extent())) + "%");
        boolean practice = pass.round() == Review.PRACTICE;
        return switch (pass.state()) {
            case NOT_STARTED -> practice ? "○ to practise" : "○ to do";
            case IN_PROGRESS -> "◐ in progress";
            case DONE -> practice ? "✓ practised" : (pass.isUnheard() ? "! unheard" : "✓ done") + took;
            case UNUSABLE -> pass.isUnheard() ? "× unusable, unheard" : "× unusable";
        };
    }
}
