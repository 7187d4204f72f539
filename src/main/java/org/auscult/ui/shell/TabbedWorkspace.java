package org.auscult.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Parent;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.auscult.study.Edit;

/** A workspace of several pages, one a tab. The page in front has the keys and menus. */
public abstract class TabbedWorkspace implements Workspace {
    private final TabPane tabs = new TabPane();
    private final List<Workspace> pages = new ArrayList<>();

    protected TabbedWorkspace(String name, Shell shell) {
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.setAccessibleText("Pages of " + name);
        tabs.getSelectionModel().selectedIndexProperty().subscribe((before, now) -> {
            // The first page comes to the front as it is added, before the workspace is shown.
            if (before.intValue() >= 0) {
                pages.get(before.intValue()).hidden();
                front().shown();
                shell.actionsChanged();
            }
        });
    }

    protected final void add(String title, Workspace page) {
        pages.add(page);
        tabs.getTabs().add(new Tab(title, page.node()));
    }

    protected final void bringForward(String title) {
        tabs.getSelectionModel()
                .select(tabs.getTabs().stream()
                        .filter(tab -> tab.getText().equals(title))
                        .findFirst()
                        .orElseThrow());
    }

    private Workspace front() {
        return pages.get(tabs.getSelectionModel().getSelectedIndex());
    }

    @Override
    public final Parent node() {
        return tabs;
    }

    @Override
    public final List<Action> actions() {
        return front().actions();
    }

    @Override
    public final List<Action> actionsFromAfar() {
        List<Action> actions = new ArrayList<>();
        for (int index = 0; index < pages.size(); index++) {
            String title = tabs.getTabs().get(index).getText();
            Runnable show = () -> bringForward(title);
            actions.add(Action.of(Action.Group.VIEW, title, show));
            pages.get(index).actionsFromAfar().forEach(action -> actions.add(action.via(title, show)));
        }
        return actions;
    }

    @Override
    public final void shown() {
        front().shown();
    }

    @Override
    public final void hidden() {
        front().hidden();
    }

    @Override
    public final void reverted(Edit edit) {
        front().reverted(edit);
    }

    @Override
    public final void close() {
        pages.forEach(Workspace::close);
    }
}
