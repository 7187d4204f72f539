package org.auscult.ui.detect;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.auscult.detect.quality.Concern;
import org.auscult.detect.quality.MainsHum;
import org.auscult.detect.quality.Quality;
import org.auscult.detect.quality.QualityCheck;
import org.auscult.measure.BreathDoubt;
import org.auscult.model.DetectorRun;
import org.auscult.model.Family;
import org.auscult.model.Progress;
import org.auscult.model.Proposal;
import org.auscult.model.Wording;
import org.auscult.render.timeline.Flaws;
import org.auscult.sound.Clip;
import org.auscult.sound.Sound;
import org.auscult.study.Study;
import org.auscult.ui.annotate.Desk;
import org.auscult.ui.annotate.DeskTool;
import org.auscult.ui.annotate.Item;
import org.auscult.ui.shell.Newest;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2MZ;

/** Says above the timeline what makes the open recording unfit, and marks lesser flaws on it. No proposal is hidden. */
public final class QualityTool implements DeskTool {
    private static final Quality UNCHECKED = new Quality(List.of(), List.of(), null);

    private final Desk desk;
    private final Label reasons = new Label();
    private final HBox banner = new HBox(new FontIcon(Material2MZ.WARNING), reasons);
    private final Newest newest;
    private Quality quality = UNCHECKED;
    private int simultaneous;
    private AtomicBoolean wanted = new AtomicBoolean();

    public QualityTool(Desk desk) {
        this.desk = desk;
        newest = new Newest(desk.session().tasks());
        reasons.setId("quality-warning");
        reasons.setWrapText(true);
        banner.getStyleClass().add("banner");
        banner.setMinHeight(Region.USE_PREF_SIZE);
        banner.visibleProperty().bind(reasons.textProperty().isNotEmpty());
        desk.timeline().soundProperty().subscribe(this::check);
        desk.itemsProperty().subscribe((before, now) -> followBreaths());
    }

    @Override
    public Optional<Node> banner() {
        return Optional.of(banner);
    }

    private void check(@Nullable Sound sound) {
        quality = UNCHECKED;
        simultaneous = 0;
        reasons.setText("");
        wanted.set(false);
        if (sound == null) {
            return;
        }
        AtomicBoolean stillWanted = new AtomicBoolean(true);
        wanted = stillWanted;
        Progress untilLeft = fraction -> {
            desk.expected().giveWay();
            if (!stillWanted.get()) {
                throw new CancellationException();
            }
        };
        Runnable giveWay = desk.timeline().givingWay();
        desk.session()
                .tasks()
                .quietly(
                        () -> {
                            giveWay.run();
                            return QualityCheck.inFull(Clip.ifShort(sound), untilLeft);
                        },
                        found -> {
                            if (stillWanted.get()) {
                                quality = found;
                                show();
                            }
                        });
    }

    private void followBreaths() {
        show();
        Study study = desk.session().study();
        desk.sheet()
                .ifPresent(sheet -> newest.compute(
                        () -> study.read(tables ->
                                DetectorRun.simultaneousIn(tables.proposals().runs(sheet.recording()))),
                        count -> {
                            simultaneous = count;
                            show();
                        }));
    }

    private void show() {
        reasons.setText(quality.warnings().stream().map(QualityTool::sentence).collect(Collectors.joining(" ")));
        MainsHum hum = quality.hum();
        List<Item> items = desk.itemsProperty().get();
        List<Proposal> proposals = Item.proposalsIn(items);
        boolean doubtful = BreathDoubt.in(items.stream().map(Item::finding).toList(), proposals);
        boolean lent = simultaneous > 0
                && proposals.stream().anyMatch(each -> each.finding().family() == Family.PHASE);
        String remark = (doubtful ? "Doubtful breaths" : lent ? "Breaths" : "")
                + (lent ? " from this and " + Wording.count(simultaneous, "simultaneous recording") : "")
                + (doubtful ? ": check the first two" : "");
        Flaws flaws = new Flaws(quality.clipped(), hum == null ? "" : hum.title(), remark, doubtful);
        if (!flaws.equals(desk.timeline().flaws())) {
            desk.timeline().setFlaws(flaws);
        }
    }

    private static String sentence(Concern concern) {
        return Wording.capitalised(concern.reason()) + ".";
    }
}
