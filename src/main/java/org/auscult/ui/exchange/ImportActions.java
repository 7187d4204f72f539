package org.auscult.ui.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import org.auscult.exchange.Reading;
import org.auscult.exchange.UnclearColumns;
import org.auscult.model.Rater;
import org.auscult.study.Imports;
import org.auscult.study.Study;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Session;
import org.auscult.workflow.importing.ColumnTrial;
import org.auscult.workflow.importing.Delivery;
import org.auscult.workflow.importing.ImportMapping;
import org.auscult.workflow.importing.ImportPlan;
import org.auscult.workflow.importing.ImportResult;
import org.auscult.workflow.importing.Importer;
import org.auscult.workflow.importing.RememberedColumns;
import org.auscult.workflow.importing.UndoImport;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2AL;

/** Adding files and folders by menu or drop, and taking an import back. */
public final class ImportActions {

    private record Stored(ImportResult result, Set<String> seen, @Nullable Path folder) {
        List<String> unseen(List<String> messages) {
            return messages.stream().filter(message -> !seen.contains(message)).toList();
        }
    }

    private final Session session;

    public ImportActions(Session session) {
        this.session = session;
        session.onDrop(paths -> add(
                paths,
                Reading.RECOGNISE.withChosen(
                        RememberedColumns.all(session.shell().settings())),
                ImportMapping.NONE,
                null));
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

    /**
     * Asks whose the recordings are, unless there is just one or their names or a table say so.
     *
     * @param filed the same files, if the user has answered that before
     */
    private void add(List<Path> paths, Reading reading, ImportMapping mapping, @Nullable Delivery filed) {
        if (paths.isEmpty()) {
            return;
        }
        session.tasks()
                .start(
                        "Reading the files",
                        progress -> {
                            Delivery read = Delivery.read(paths, reading, progress);
                            return ImportPlan.of(
                                    session.study(), filed == null ? read : read.filedLike(filed), mapping);
                        },
                        plan -> plan.delivery().unclear().stream()
                                .filter(table -> !table.passedOver())
                                .findFirst()
                                .ifPresentOrElse(
                                        table -> chooseColumns(
                                                table.path(),
                                                plan,
                                                reading,
                                                other -> add(paths, other, mapping, filed),
                                                () -> {
                                                    if (!plan.delivery().isEmpty()) {
                                                        file(paths, reading, plan, filed);
                                                    }
                                                }),
                                        () -> file(paths, reading, plan, filed)));
    }

    private void file(List<Path> paths, Reading reading, ImportPlan plan, @Nullable Delivery filed) {
        if (filed == null && plan.delivery().undescribed().size() > 1) {
            FilingDialogs.forImport(session, plan.delivery(), chosen -> session.tasks()
                    .inOrder(() -> plan.with(chosen), filedPlan -> preview(paths, reading, filedPlan)));
        } else {
            preview(paths, reading, plan);
        }
    }

    private void chooseColumns(
            Path table, ImportPlan plan, Reading reading, Consumer<Reading> readAgain, Runnable cancelled) {
        UnclearColumns unclear = plan.delivery().unclear().stream()
                .filter(one -> one.path().equals(table))
                .map(Delivery.Unclear::why)
                .findFirst()
                .orElse(null);
        session.tasks()
                .inOrder(() -> new ColumnTrial(table, reading, unclear), trial -> new ColumnChooser(session, trial)
                        .show(
                                unclear,
                                columns -> {
                                    RememberedColumns.remember(session.shell().settings(), trial.outline(), columns);
                                    readAgain.accept(reading.withChosen(
                                            Map.of(trial.outline().signature(), columns)));
                                },
                                cancelled));
    }

    /** Audio alone goes straight in: there is nothing more to choose. */
    private void preview(List<Path> paths, Reading reading, ImportPlan plan) {
        if (plan.files().isEmpty() && plan.delivery().tables().isEmpty()) {
            store(plan, plan.mapping(), false);
        } else {
            new ImportPreview(
                            session,
                            plan,
                            reading,
                            (other, choices) -> add(paths, other, choices, plan.delivery()),
                            (table, choices) -> chooseColumns(
                                    table,
                                    plan,
                                    reading,
                                    other -> add(paths, other, choices, plan.delivery()),
                                    () -> preview(paths, reading, plan.with(choices))))
                    .show(chosen -> store(plan, chosen, true));
        }
    }

    /** What the preview has shown is not said a second time. */
    private void store(ImportPlan plan, ImportMapping mapping, boolean previewed) {
        Rater rater = session.rater();
        session.tasks()
                .start(
                        "Importing",
                        progress -> {
                            ImportPlan chosen = plan.with(mapping);
                            Set<String> seen = previewed
                                    ? Stream.concat(chosen.faults().stream(), chosen.doubts().stream())
                                            .collect(Collectors.toSet())
                                    : Set.of();
                            return new Stored(
                                    Importer.run(session.study(), chosen, rater, progress),
                                    seen,
                                    plan.delivery().commonFolder());
                        },
                        this::tell);
    }

    private void tell(Stored stored) {
        ImportResult result = stored.result();
        String sentence = result.summary() + whose(result, session.rater());
        session.say((result.failures().isEmpty() ? "" : "Not every file was imported. ") + sentence);
        result.recordings().stream().findFirst().ifPresent(first -> session.goTo(new Session.Place(first.id(), null)));
        List<String> failures = stored.unseen(result.failures());
        List<String> warnings = stored.unseen(result.warnings());
        if (!failures.isEmpty() || !warnings.isEmpty()) {
            Messages messages = new Messages(stored.folder());
            messages.show(failures, warnings);
            session.dialogs()
                    .show(
                            failures.isEmpty() ? "Imported, with warnings" : "Some files were not imported",
                            messages.under(sentence));
        }
    }

    /** The window shows one rater's annotations, so others' would seem to be missing. */
    private static String whose(ImportResult result, Rater current) {
        List<String> others = result.raters().stream()
                .filter(name -> !name.equalsIgnoreCase(current.name()))
                .limit(3)
                .toList();
        return others.isEmpty()
                ? ""
                : " To see them, choose the rater " + String.join(", ", others).replaceFirst(", (?!.*, )", " or ")
                        + " at the top.";
    }

    private void undo() {
        Study study = session.study();
        session.tasks()
                .quietly(
                        () -> UndoImport.candidates(study).stream()
                                .map(past -> Map.entry(past, UndoImport.describe(study, past)))
                                .toList(),
                        imports -> {
                            if (imports.isEmpty()) {
                                session.say("There is no import to undo.");
                                return;
                            }
                            ListView<String> list = new ListView<>(FXCollections.observableArrayList(
                                    imports.stream().map(Map.Entry::getValue).toList()));
                            list.setAccessibleText("Imports");
                            list.setPrefSize(560, 220);
                            list.getSelectionModel().selectFirst();
                            session.dialogs().form("Undo an import", list, "Undo import", () -> {
                                Imports.Past chosen = imports.get(Math.max(
                                                0, list.getSelectionModel().getSelectedIndex()))
                                        .getKey();
                                session.tasks()
                                        .start(
                                                "Undoing the import",
                                                progress -> UndoImport.run(session.study(), chosen),
                                                session::say);
                            });
                        });
    }
}
