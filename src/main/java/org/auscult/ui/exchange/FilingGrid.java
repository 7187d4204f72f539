package org.auscult.ui.exchange;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.auscult.model.ChestSite;
import org.auscult.model.SiteWords;
import org.auscult.ui.shell.Parts;
import org.jspecify.annotations.Nullable;

/** The patient, visit and site of many recordings, typed as in a spreadsheet. What is typed goes to every selected cell. */
final class FilingGrid extends TableView<FilingRow> implements FilingCell.Entry {
    private final Map<TableColumn<FilingRow, ?>, Function<FilingRow, StringProperty>> typedIn = new LinkedHashMap<>();
    private final Map<StringProperty, String> beforeEdit = new HashMap<>();
    private final Runnable changed;
    private String letter = "";

    FilingGrid(List<String> knownPatients, Runnable changed) {
        this.changed = changed;
        setId("filing");
        setAccessibleText("Patients, visits and sites");
        getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, "filing");
        setEditable(true);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        getSelectionModel().setCellSelectionEnabled(true);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        Parts.addColumn(this, "Recording", 340, row -> row.title).setCellFactory(column -> new PathCell());
        addTyped("Patient", 120, row -> row.patient, knownPatients);
        addTyped("Visit", 150, row -> row.visit, List.of());
        Parts.addColumn(this, "Date", 120, row -> "").setCellValueFactory(place -> place.getValue().date);
        addTyped(
                "Site",
                190,
                row -> row.site,
                Arrays.stream(ChestSite.values()).map(ChestSite::title).toList());
        getColumns().forEach(column -> {
            column.setEditable(typedIn.containsKey(column));
            column.setReorderable(false);
        });
        editingCellProperty().subscribe((before, now) -> {
            if (now == null) {
                nameSites();
                changed.run();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        addEventFilter(KeyEvent.KEY_TYPED, this::typed);
    }

    private void addTyped(String title, double width, Function<FilingRow, StringProperty> cell, List<String> known) {
        TableColumn<FilingRow, String> column = Parts.addColumn(this, title, width, row -> "");
        column.setCellValueFactory(place -> cell.apply(place.getValue()));
        Supplier<List<String>> offered =
                () -> Stream.concat(known.stream(), getItems().stream().map(row -> cell.apply(row)
                                .get()))
                        .filter(text -> !text.isBlank())
                        .distinct()
                        .toList();
        column.setCellFactory(of -> new FilingCell(this, offered));
        typedIn.put(column, cell);
    }

    /** What is typed comes first, so that Enter never turns a new code into a known one that holds it. A site is also found by its formal name. */
    static List<String> completions(List<String> known, String typed) {
        List<String> holding = known.stream()
                .filter(text -> begins(
                        typed,
                        text + " "
                                + ChestSite.called(text)
                                        .map(ChestSite::formalTitle)
                                        .orElse("")))
                .filter(text -> !text.equals(typed))
                .toList();
        return typed.isBlank() || holding.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(typed), holding.stream()).toList();
    }

    /** Whether each typed word begins one of the text's. A lone {@code r} is for right, and lies inside lateral too. */
    private static boolean begins(String typed, String text) {
        String words = " " + text.toLowerCase(Locale.ROOT);
        return Stream.of(typed.toLowerCase(Locale.ROOT).split(" ", -1)).allMatch(word -> words.contains(" " + word));
    }

    private void pressed(KeyEvent event) {
        if (getEditingCell() != null) {
            return;
        }
        if (event.getCode() == KeyCode.D && event.isShortcutDown()) {
            fillDown();
            event.consume();
        } else if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
            typedIn.keySet().forEach(column -> selectedIn(column).forEach(cell -> cell.set("")));
            changed.run();
            event.consume();
        }
    }

    private void typed(KeyEvent event) {
        TableColumn<FilingRow, ?> column = focusedColumn();
        if (getEditingCell() == null
                && column != null
                && !event.isShortcutDown()
                && event.getCharacter().matches("[\\p{L}\\p{N}]")) {
            letter = event.getCharacter();
            edit(getFocusModel().getFocusedIndex(), column);
            letter = "";
            event.consume();
        }
    }

    /** Null unless it is one to type in. */
    private @Nullable TableColumn<FilingRow, ?> focusedColumn() {
        return typedIn.keySet().stream()
                .filter(column -> getFocusModel().isFocused(getFocusModel().getFocusedIndex(), column))
                .findFirst()
                .orElse(null);
    }

    /** From the top down. */
    private List<StringProperty> selectedIn(TableColumn<FilingRow, ?> column) {
        return getSelectionModel().getSelectedCells().stream()
                .filter(place -> column.equals(place.getTableColumn()))
                .mapToInt(place -> place.getRow())
                .sorted()
                .mapToObj(row -> cellAt(row, column))
                .toList();
    }

    private StringProperty cellAt(int row, TableColumn<FilingRow, ?> column) {
        return Objects.requireNonNull(typedIn.get(column)).apply(getItems().get(row));
    }

    /** Copies the first selected cell of a column to the others; a cell that is selected alone, to the empty ones under it. */
    void fillDown() {
        for (TableColumn<FilingRow, ?> column : typedIn.keySet()) {
            List<StringProperty> cells = selectedIn(column);
            cells.forEach(cell -> cell.set(cells.get(0).get()));
            for (int row = getFocusModel().getFocusedIndex() + 1;
                    cells.size() == 1
                            && row < getItems().size()
                            && cellAt(row, column).get().isBlank();
                    row++) {
                cellAt(row, column).set(cells.get(0).get());
            }
        }
        changed.run();
    }

    @Override
    public String firstLetter() {
        return letter;
    }

    @Override
    public Consumer<String> begin(int row, TableColumn<FilingRow, ?> column) {
        beforeEdit.clear();
        Stream.concat(selectedIn(column).stream(), Stream.of(cellAt(row, column)))
                .forEach(cell -> beforeEdit.put(cell, cell.get()));
        List<StringProperty> cells = List.copyOf(beforeEdit.keySet());
        return text -> cells.forEach(cell -> cell.set(text));
    }

    @Override
    public void end(boolean keep) {
        TableColumn<FilingRow, ?> column = focusedColumn();
        if (!keep) {
            beforeEdit.forEach(StringProperty::set);
            changed.run();
        } else if (column != null && beforeEdit.size() == 1) {
            int next =
                    Math.min(getFocusModel().getFocusedIndex() + 1, getItems().size() - 1);
            getSelectionModel().clearAndSelect(next, column);
            if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                flow.scrollTo(next);
            }
        }
    }

    /** Shows at once what {@code lt base} is taken for. */
    private void nameSites() {
        getItems().stream()
                .map(row -> row.site)
                .filter(beforeEdit::containsKey)
                .forEach(cell -> cell.set(ChestSite.titleOf(SiteWords.stored(cell.get()))));
    }

    /** The end of a path tells the most. */
    private static final class PathCell extends TableCell<FilingRow, String> {
        PathCell() {
            setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            textProperty().bind(itemProperty());
        }
    }
}
