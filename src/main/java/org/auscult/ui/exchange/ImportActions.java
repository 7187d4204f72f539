package org.auscult.ui.exchange;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import org.auscult.exchange.Reading;
import org.auscult.model.Rater;
import org.auscult.study.Imports;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Session;
import org.auscult.workflow.importing.Delivery;
import org.auscult.workflow.importing.ImportMapping;
import org.auscult.workflow.importing.ImportPlan;
import org.auscult.workflow.importing.ImportResult;
import org.auscult.workflow.importing.Importer;
import org.auscult.workflow.importing.UndoImport;
import org.kordamp.ikonli.material2.Material2AL;

/** Adding files and folders by menu or drop, and taking an import back. */
public final class ImportActions {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private final Session session;

    public ImportActions(Session session) {
        this.session = session;
        session.onDrop(paths -> add(paths, Reading.RECOGNISE, ImportMapping.NONE));
    }

    public List<Action> actions() {
        return List.of(
                addFiles(session).startingSection(),
                addFolder(session),
                Action.of(Action.Group.FILE, "Undo an import…", this::undo));
    }

    public static Action addFiles(Session session) {
        return Action.of(
                        Action.Group.FILE,
                        "Add files…",
                        () -> session.drop(session.dialogs().chooseFiles("Add audio, annotations or patients")))
                .keys("Shortcut+I")
                .icon(Material2AL.ADD);
    }

    public static Action addFolder(Session session) {
        return Action.of(
                        Action.Group.FILE,
                        "Add a folder…",
                        () -> session.drop(session.dialogs().chooseFolder("Add all in a folder").stream()
                                .toList()))
                .keys("Shortcut+Shift+I")
                .icon(Material2AL.FOLDER_OPEN);
    }

    /** Audio alone goes straight in: there is nothing to choose. */
    private void add(List<Path> paths, Reading reading, ImportMapping mapping) {
        if (paths.isEmpty()) {
            return;
        }
        session.tasks()
                .start(
                        "Reading the files",
                        progress -> ImportPlan.of(session.study(), Delivery.read(paths, reading, progress), mapping),
                        plan -> {
                            if (plan.files().isEmpty()
                                    && plan.delivery().patientFiles().isEmpty()) {
                                store(plan, plan.mapping());
                            } else {
                                new ImportPreview(
                                                session, plan, reading, (other, choices) -> add(paths, other, choices))
                                        .show(chosen -> store(plan, chosen));
                            }
                        });
    }

    private void store(ImportPlan plan, ImportMapping mapping) {
        Rater rater = session.rater();
        session.tasks()
                .start(
                        "Importing",
                        progress -> Importer.run(session.study(), plan.with(mapping), rater, progress),
                        result -> {
                            session.say(result.summary() + whose(result, rater));
                            result.recordings().stream()
                                    .findFirst()
                                    .ifPresent(first -> session.goTo(new Session.Place(first.id(), null)));
                            if (!result.failures().isEmpty()
                                    || !result.warnings().isEmpty()) {
                                Messages messages = new Messages(plan.delivery().commonFolder());
                                messages.show(result.failures(), result.warnings());
                                session.dialogs()
                                        .show(
                                                result.failures().isEmpty()
                                                        ? "Imported, with warnings"
                                                        : "Some files were not imported",
                                                messages.under(result.summary() + whose(result, rater)));
                            }
                        });
    }

    /** The window shows one rater's annotations, so others' would seem to be missing. */
    private static String whose(ImportResult result, Rater current) {
        List<String> others = result.raters().stream()
                .filter(name -> !name.equalsIgnoreCase(current.name()))
                .limit(3)
                .toList();
        return others.isEmpty() ? "" : " To see them, choose the rater " + String.join(" or ", others) + " at the top.";
    }

    private void undo() {
        session.tasks().quietly(() -> UndoImport.candidates(session.study()), imports -> {
            if (imports.isEmpty()) {
                session.say("There is no import to undo.");
                return;
            }
            ListView<String> list = new ListView<>(FXCollections.observableArrayList(imports.stream()
                    .map(past -> WHEN.format(past.madeAt().atZone(ZoneId.systemDefault())) + "   "
                            + UndoImport.contents(past))
                    .toList()));
            list.setAccessibleText("Imports");
            list.setPrefSize(480, 220);
            list.getSelectionModel().selectFirst();
            session.dialogs().form("Undo an import", list, "Undo import", () -> {
                Imports.Past chosen =
                        imports.get(Math.max(0, list.getSelectionModel().getSelectedIndex()));
                session.tasks()
                        .start("Undoing the import", progress -> UndoImport.run(session.study(), chosen), session::say);
            });
        });
    }
}
