package org.auscult.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.auscult.study.Edit;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Workspace;

/** Pages about several raters, one a tab. The page in front has the keys and menus. */
public final class CompareWorkspace implements Workspace {
    private final TabPane tabs = new TabPane();
    private final List<Workspace> pages = new ArrayList<>();

    public CompareWorkspace(Session session) {
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.getStylesheets()
                .add(Objects.requireNonNull(CompareWorkspace.class.getResource("compare.css"))
                        .toExternalForm());
        tabs.setAccessibleText("Pages of Compare");
        LanesPage lanes = new LanesPage(session, () -> bringForward(pages.get(0)));
        RatersPage raters = new RatersPage(session);
        add(
                "Agreement",
                new AgreementPage(
                        session,
                        sounds -> {
                            lanes.list(sounds);
                            bringForward(lanes);
                        },
                        () -> bringForward(raters)));
        add("Lanes and gold", lanes);
        add("Raters and packs", raters);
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

    private void bringForward(Workspace page) {
        tabs.getSelectionModel().select(pages.indexOf(page));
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
    public void reverted(Edit edit) {
        front().reverted(edit);
    }

    @Override
    public void close() {
        pages.forEach(Workspace::close);
    }
}
