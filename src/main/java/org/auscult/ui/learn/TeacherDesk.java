package org.auscult.ui.learn;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.auscult.exchange.pack.PackFile;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Workspace;
import org.auscult.workflow.teaching.ClassMarks;
import org.auscult.workflow.teaching.Exams;

/** The Teach tab: the set and, over it for a while, a question being written or an exam being marked. */
final class TeacherDesk implements Workspace {
    private final Trainee trainee;
    private final BorderPane root = new BorderPane();
    private final Deque<Workspace> pages = new ArrayDeque<>();

    TeacherDesk(Trainee trainee) {
        this.trainee = trainee;
        pages.push(new TeachPage(trainee, this));
        root.setCenter(page().node());
    }

    Workspace page() {
        return pages.getFirst();
    }

    void open(Workspace over) {
        page().hidden();
        pages.push(over);
        showTop();
    }

    void back() {
        pages.pop().close();
        showTop();
    }

    private void showTop() {
        root.setCenter(page().node());
        page().shown();
        trainee.shell.say("");
        trainee.shell.actionsChanged();
    }

    void chooseExamToMark() {
        Dialogs dialogs = trainee.shell.dialogs();
        dialogs.chooseFile("First, the exam's key (its name ends in -key.auscultpack)", PackFile.SUFFIX)
                .ifPresent(key -> dialogs.chooseFolder("Now, the folder with the students' answers")
                        .ifPresent(folder -> mark(key, List.of(folder))));
    }

    /** Gives files that were dropped to the question being written, if one is. */
    boolean takesRecordings(List<Path> paths) {
        return page() instanceof QuestionEditor editor && editor.takes(paths);
    }

    /** Marks answers that came together with their key. */
    void markAmong(List<Path> paths) {
        trainee.tasks.quietly(
                () -> Exams.keyAmong(paths),
                key -> mark(
                        key, paths.stream().filter(path -> !path.equals(key)).toList()));
    }

    private void mark(Path key, List<Path> answers) {
        trainee.tasks.start("Marking", progress -> ClassMarks.merge(key, answers, progress), marks -> {
            if (page() instanceof MarksPage) {
                back();
            }
            open(new MarksPage(trainee, this, key, marks));
        });
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public List<Action> actions() {
        return page().actions();
    }

    @Override
    public void shown() {
        page().shown();
    }

    @Override
    public void hidden() {
        page().hidden();
    }

    @Override
    public void close() {
        pages.forEach(Workspace::close);
    }
}
