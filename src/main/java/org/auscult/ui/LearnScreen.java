package org.auscult.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.HBox;
import org.auscult.ui.learn.LearnWorkspace;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Shell;
import org.auscult.ui.shell.Tasks;

/** Learn by itself, while no study is open. */
final class LearnScreen implements Content {
    private final LearnWorkspace workspace;
    private final HBox besideMenus;

    LearnScreen(Shell shell, Tasks tasks, Runnable leave) {
        workspace = new LearnWorkspace(shell, tasks, null);
        ButtonBase back = Action.of(Action.Group.FILE, "Leave Learn", leave).button();
        back.getStyleClass().add(Styles.FLAT);
        besideMenus = new HBox(back);
        besideMenus.setAlignment(Pos.CENTER_RIGHT);
    }

    void take(List<Path> paths) {
        workspace.take(paths);
    }

    @Override
    public Node node() {
        return workspace.node();
    }

    @Override
    public String title() {
        return "Learn – Auscult";
    }

    @Override
    public Node besideMenus() {
        return besideMenus;
    }

    @Override
    public List<Action> actions() {
        return workspace.actions();
    }

    @Override
    public void start() {
        workspace.shown();
    }

    @Override
    public void close() {
        workspace.close();
    }
}
