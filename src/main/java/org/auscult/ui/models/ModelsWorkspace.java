package org.auscult.ui.models;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Workspace;

/** Pages about detectors, one a tab. The page in front has the keys and menus. */
public final class ModelsWorkspace implements Workspace {
    private final TabPane tabs = new TabPane();
    private final List<Workspace> pages = new ArrayList<>();

    public ModelsWorkspace(Session session) {
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.setAccessibleText("Pages of Models");
        add("Evaluate", new EvaluatePage(session));
        add("Train", new TrainPage(session));
        tabs.getSelectionModel().selectedIndexProperty().subscribe((before, now) -> {
            pages.get(before.intValue()).hidden();
            front().shown();
            session.shell().actionsChanged();
        });
    }

    private void add(String title, Workspace page) {
        pages.add(page);
        tabs.getTabs().add(new Tab(title, page.node()));
    }

    private Workspace front() {
        return pages.get(tabs.getSelectionModel().getSelectedIndex());
    }

    @Override
    public Node node() {
        return tabs;
    }

    @Override
    public List<Action> actions() {
        return front().actions();
    }

    @Override
    public void shown() {
        front().shown();
    }

    @Override
    public void hidden() {
        front().hidden();
    }

    @Override
    public void close() {
        pages.forEach(Workspace::close);
    }
}
