package org.auscult.ui.learn;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.auscult.exchange.pack.PackFile;
import org.auscult.model.Named;
import org.auscult.teach.Syllabus;
import org.auscult.teach.course.PracticeSitting;
import org.auscult.teach.course.Step;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Shell;
import org.auscult.ui.shell.Tasks;
import org.auscult.ui.shell.Theme;
import org.auscult.ui.shell.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2MZ;

/** Learn: its pages, whose answers they keep, and where the cases come from. It works with or without an open study. */
public final class LearnWorkspace implements Workspace, Signposts {
    private enum Page implements Named {
        COURSE,
        LESSONS,
        PRACTISE,
        PATIENTS,
        SOUND_LAB,
        PROGRESS,
        TEACH,
        EXAM
    }

    private final Trainee trainee;
    private final CaseMenu cases;
    private final BorderPane root = new BorderPane();
    private final Map<Page, ToggleButton> tabs = new EnumMap<>(Page.class);
    private final Map<Page, Workspace> pages = new EnumMap<>(Page.class);
    private final List<Action> actions = new ArrayList<>();
    private Page current = Page.COURSE;

    /** @param openStudy the folder of the study that is open, if there is one */
    public LearnWorkspace(Shell shell, Tasks tasks, @Nullable Path openStudy) {
        trainee = new Trainee(shell, tasks);
        cases = new CaseMenu(trainee, openStudy);
        HBox bar = LearnParts.strip();
        for (Page page : Page.values()) {
            ToggleButton tab = new ToggleButton(page.title());
            Action go = Action.of(Action.Group.VIEW, "Learn: " + page.title(), () -> show(page))
                    .keys("Alt+" + (page.ordinal() + 1))
                    .enabledWhen(tab.visibleProperty());
            tab.setId("learn-" + page.id());
            tab.getStyleClass().add(Styles.FLAT);
            tab.setMinWidth(Region.USE_PREF_SIZE);
            tab.setTooltip(new Tooltip(go.keysText()));
            tab.setOnAction(event -> go.run());
            Parts.showIf(tab, page != Page.EXAM);
            tabs.put(page, tab);
            actions.add(go);
            bar.getChildren().add(tab);
        }
        Action openPack = Action.of(Action.Group.FILE, "Open a teacher's pack…", () -> shell.dialogs()
                .chooseFile("A practice pack or an exam", PackFile.SUFFIX)
                .ifPresent(this::openPack));
        Action rename = Action.of(Action.Group.TOOLS, "Change the trainee…", this::askName)
                .icon(Material2MZ.PERSON);
        ButtonBase nameButton = rename.button();
        nameButton.textProperty().bind(trainee.name);
        ButtonBase importer = cases.importCases.button("Import real cases…");
        trainee.shelf.subscribe(shelf -> Parts.showIf(importer, shelf == Trainee.SIMULATOR));
        bar.getChildren().addAll(Parts.gap(), cases, importer, openPack.button("Open a pack…"), nameButton);
        actions.addAll(List.of(openPack, rename));
        actions.addAll(cases.actions());
        root.setTop(bar);
        root.setUserData(this);
        root.setId("learn");
        root.getStylesheets().add(stylesheet());
    }

    static String stylesheet() {
        return Theme.stylesheet(LearnWorkspace.class, "learn.css");
    }

    private Workspace page(Page page) {
        return pages.computeIfAbsent(page, unmade -> switch (page) {
            case COURSE -> new CoursePage(trainee, this);
            case LESSONS -> new LessonPage(trainee, this);
            case PRACTISE -> new PracticePage(trainee, this);
            case PATIENTS -> new BedsidePage(trainee);
            case SOUND_LAB -> new LabPage(trainee);
            case PROGRESS -> new ProgressPage(trainee, this);
            case TEACH -> new TeacherDesk(trainee);
            case EXAM -> throw new IllegalStateException("no exam is open");
        });
    }

    private void show(Page page) {
        hidden();
        if (page != current) {
            trainee.shell.say("");
        }
        current = page;
        tabs.forEach((each, tab) -> tab.setSelected(each == page));
        root.setCenter(page(page).node());
        page(page).shown();
        trainee.shell.actionsChanged();
    }

    @Override
    public void goHome() {
        show(Page.COURSE);
    }

    @Override
    public void go(Step step) {
        if (step instanceof Step.Read read) {
            ((LessonPage) page(Page.LESSONS)).open(read.lesson());
            show(Page.LESSONS);
        } else if (step.unit().isOnPatients()) {
            ((BedsidePage) page(Page.PATIENTS)).goOn();
            show(Page.PATIENTS);
        } else if (((PracticePage) page(Page.PRACTISE)).isAmid(step)) {
            show(Page.PRACTISE);
        } else {
            practise(PracticeSitting.of(
                    step, trainee.course().began(step.unit()).orElseGet(Instant::now), trainee.shell.chance()));
        }
    }

    @Override
    public void practise(String title, Syllabus syllabus) {
        practise(PracticeSitting.of(title, syllabus, PracticeSitting.USUAL_LENGTH, trainee.shell.chance()));
    }

    private void practise(PracticeSitting sitting) {
        ((PracticePage) page(Page.PRACTISE)).begin(sitting);
        show(Page.PRACTISE);
    }

    /** Takes what was dropped on the window: a teacher's pack, a key with the answers to mark, or else a data set to import as real cases. */
    public void take(List<Path> paths) {
        if (paths.size() == 1 && PackFile.hasPackName(paths.get(0))) {
            openPack(paths.get(0));
        } else if (paths.stream().anyMatch(PackFile::hasPackName)) {
            show(Page.TEACH);
            ((TeacherDesk) page(Page.TEACH)).markAmong(paths);
        } else if (!(page() instanceof TeacherDesk desk && desk.takesRecordings(paths))) {
            cases.importFrom(paths);
        }
    }

    private void openPack(Path file) {
        new TeachersPacks(trainee, set -> practise(PracticeSitting.of(set)), this::showExam).open(file);
    }

    private void showExam(Workspace exam) {
        Optional.ofNullable(pages.put(Page.EXAM, exam)).ifPresent(Workspace::close);
        Parts.showIf(Objects.requireNonNull(tabs.get(Page.EXAM)), true);
        show(Page.EXAM);
    }

    private void askName() {
        ComboBox<String> name = new ComboBox<>(FXCollections.observableArrayList(trainee.knownNames()));
        name.setEditable(true);
        name.setValue(trainee.givenName());
        VBox content = new VBox(
                8, Dialogs.paragraph("Each name has its own progress on this computer."), new Form().row("Name", name));
        trainee.shell
                .dialogs()
                .form(
                        "Who is practising?",
                        content,
                        "Change",
                        () -> trainee.become(name.getEditor().getText()));
        name.requestFocus();
    }

    /** The page on the screen. */
    Workspace page() {
        return page(current);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public List<Action> actions() {
        return Stream.concat(page().actions().stream(), actions.stream()).toList();
    }

    @Override
    public List<Action> actionsFromAfar() {
        return actions.stream().filter(Action::isEnabled).toList();
    }

    @Override
    public void shown() {
        show(current);
    }

    @Override
    public void hidden() {
        pages.values().forEach(Workspace::hidden);
    }

    @Override
    public void close() {
        pages.values().forEach(Workspace::close);
    }
}
