package org.auscult.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.auscult.ui.shell.Action;

/** What the window shows while no study is open. */
final class Welcome extends VBox implements Content {
    private static final double WIDTH = 380;

    Welcome(StudyChoices choices, Action learn) {
        getStyleClass().add("empty-screen");
        Label title = new Label("Auscult");
        title.getStyleClass().add(Styles.TITLE_1);
        ButtonBase demo = choices.demo.button("Try it on simulated lung sounds");
        demo.getStyleClass().add(Styles.ACCENT);
        VBox ways = new VBox(
                8,
                demo,
                learn.button(),
                choices.create.button(),
                choices.browse.button(),
                choices.listenToFolder.button(),
                choices.listen.button(),
                choices.openPack.button());
        ways.setMaxWidth(WIDTH);
        ways.getChildren().forEach(way -> ((Region) way).setMaxWidth(WIDTH));
        getChildren()
                .addAll(
                        title,
                        new Label("Hear, see and annotate lung sounds."),
                        ways,
                        new Label("Or drop recordings, a folder or a study on this window."));
        List<Action> recent = choices.recent();
        if (!recent.isEmpty()) {
            Label heading = new Label("Recent studies");
            heading.getStyleClass().add("pane-title");
            VBox links = new VBox(2, heading);
            links.setAlignment(Pos.CENTER);
            for (Action study : recent) {
                Hyperlink link = new Hyperlink(study.name());
                link.setOnAction(event -> study.run());
                links.getChildren().add(link);
            }
            getChildren().add(links);
        }
        Label purpose = new Label("Auscult is for research and teaching, not for diagnosis.");
        purpose.getStyleClass().add("quiet");
        getChildren().add(purpose);
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public String title() {
        return "Auscult";
    }
}
