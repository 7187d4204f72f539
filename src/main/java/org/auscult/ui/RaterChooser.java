package org.auscult.ui;

import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Tooltip;
import org.auscult.model.Rater;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Session;
import org.auscult.workflow.preferences.UserSettings;
import org.auscult.workflow.raters.ChooseRater;
import org.kordamp.ikonli.material2.Material2MZ;

/** Chooses, adds or renames the person whose annotations are shown and made. */
final class RaterChooser {
    private final ChoiceBox<Rater> box = new ChoiceBox<>();
    private final Action add;
    private final Action rename;

    RaterChooser(Session session) {
        UserSettings settings = session.shell().settings();
        box.setId("rater");
        box.setAccessibleText("Rater");
        box.setTooltip(new Tooltip("The rater whose work is shown and kept"));
        box.setPrefWidth(150);
        box.setConverter(Form.titles(Rater::name, ""));
        session.watch(() -> tables -> tables.raters().people(), people -> {
            if (!people.equals(box.getItems())) {
                box.getItems().setAll(people);
            }
            // A rename, or its undo, leaves the same person at work under another name.
            box.setValue(people.stream()
                    .filter(person -> person.id() == session.rater().id())
                    .findFirst()
                    .orElse(session.rater()));
        });
        box.valueProperty().subscribe((before, chosen) -> {
            if (chosen != null) {
                session.raterProperty().set(chosen);
            }
        });
        session.raterProperty().subscribe((before, rater) -> {
            ChooseRater.remember(session.study(), settings, rater);
            if (before.id() != rater.id()) {
                session.say("Now working as " + rater.name() + ".");
            }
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
        rename = Action.of(Action.Group.TOOLS, "Rename this rater…", () -> askName(session));
    }

    private static void askName(Session session) {
        Rater rater = session.rater();
        session.dialogs()
                .ask(
                        "Rename " + rater.name(),
                        "Name or initials. Their work stays theirs, and packs that are out can still be merged.",
                        rater.name(),
                        "Rename",
                        name -> session.tasks()
                                .inOrder(
                                        () -> ChooseRater.rename(
                                                session.study(), session.shell().settings(), rater, name),
                                        renamed -> session.say(
                                                rater.name() + " is now " + renamed.name() + ". Undo takes it back.")));
    }

    Node node() {
        return box;
    }

    Action rename() {
        return rename;
    }

    Action add() {
        return add;
    }
}
