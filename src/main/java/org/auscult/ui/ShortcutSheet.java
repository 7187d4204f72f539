package org.auscult.ui;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Parts;

/** Every key of the present screen, by menu. */
final class ShortcutSheet extends ScrollPane {
    private static final int COLUMNS = 3;

    ShortcutSheet(List<Action> actions) {
        List<VBox> columns = Stream.generate(() -> new VBox(3)).limit(COLUMNS).toList();
        Set<KeyCombination> inUse = actions.stream()
                .filter(Action::isEnabled)
                .flatMap(action -> action.keyCombinations().stream())
                .collect(Collectors.toSet());
        Map<Action.Group, List<Action>> groups = actions.stream()
                .filter(action -> !action.keyCombinations().isEmpty())
                .filter(action -> action.isEnabled() || Collections.disjoint(inUse, action.keyCombinations()))
                .collect(Collectors.groupingBy(Action::group, TreeMap::new, Collectors.toList()));
        groups.entrySet().stream()
                .sorted(Comparator.comparing(group -> group.getKey() != Action.Group.REVIEW))
                .forEach(group -> {
                    VBox shortest = Collections.min(columns, Comparator.comparingInt(column -> column.getChildren()
                            .size()));
                    Label heading = new Label(group.getKey().title());
                    heading.getStyleClass().add("pane-title");
                    heading.setPadding(new Insets(8, 0, 2, 0));
                    shortest.getChildren().add(heading);
                    group.getValue().forEach(action -> shortest.getChildren().add(row(action)));
                });
        HBox sheet = new HBox(28);
        sheet.getChildren().addAll(columns);
        setContent(sheet);
        setPrefViewportHeight(560);
        setVbarPolicy(ScrollBarPolicy.ALWAYS);
        setFitToWidth(true);
        setAccessibleText("Keyboard shortcuts");
    }

    /** An action's name, with its keys at the right. */
    static HBox row(Action action) {
        Label name = new Label(action.name());
        name.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(name, Priority.ALWAYS);
        HBox row = Parts.row(4, name);
        action.keyCombinations().stream()
                .map(KeyCombination::getDisplayText)
                .distinct()
                .limit(2)
                .forEach(keys -> {
                    Label cap = new Label(keys);
                    cap.getStyleClass().add("key-cap");
                    cap.setMinWidth(USE_PREF_SIZE);
                    row.getChildren().add(cap);
                });
        return row;
    }
}
