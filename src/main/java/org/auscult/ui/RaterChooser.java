package org.auscult.ui;

import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import org.auscult.model.Rater;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Session;
import org.auscult.workflow.ChooseRater;
import org.auscult.workflow.UserSettings;
import org.kordamp.ikonli.material2.Material2MZ;

/** Chooses or adds the person whose annotations are shown and made. */
final class RaterChooser {
    private final ChoiceBox<Rater> box = new ChoiceBox<>();
    private final Action add;

    RaterChooser(Session session) {
        UserSettings settings = session.shell().settings();
        box.setId("rater");
        box.setAccessibleText("Rater");
        box.setPrefWidth(150);
        box.setConverter(Form.titles(Rater::name, ""));
        session.watch(() -> tables -> tables.raters().people(), people -> {
            if (!people.equals(box.getItems())) {
                box.getItems().setAll(people);
            }
            box.setValue(session.rater());
        });
        box.valueProperty().subscribe((before, chosen) -> {
            if (chosen != null) {
                session.raterProperty().set(chosen);
            }
        });
        session.raterProperty().subscribe((before, rater) -> {
            ChooseRater.remember(session.study(), settings, rater);
            session.say("Now working as " + rater.name() + ".");
        });
        add = Action.of(Action.Group.TOOLS, "Add a rater…", () -> session.dialogs()
                        .ask(
                                "Add a rater",
                                "Name or initials. Each rater's annotations are kept apart.",
                                "",
                                "Add",
                                name -> session.tasks()
                                        .inOrder(
                                                () -> ChooseRater.add(session.study(), settings, name),
                                                session.raterProperty()::set)))
                .icon(Material2MZ.PERSON_ADD);
    }

    Node node() {
        return box;
    }

    Action add() {
        return add;
    }
}
