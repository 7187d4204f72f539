package org.auscult.ui.detect;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.auscult.detect.quality.Concern;
import org.auscult.detect.quality.QualityCheck;
import org.auscult.model.Progress;
import org.auscult.model.Wording;
import org.auscult.sound.Clip;
import org.auscult.sound.Sound;
import org.auscult.ui.annotate.Desk;
import org.auscult.ui.annotate.DeskTool;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2MZ;

/** Says above the timeline what is wrong with the open recording. Its proposals are shown all the same. */
public final class QualityTool implements DeskTool {
    private final Desk desk;
    private final Label reasons = new Label();
    private final HBox banner = new HBox(new FontIcon(Material2MZ.WARNING), reasons);
    private AtomicBoolean wanted = new AtomicBoolean();

    public QualityTool(Desk desk) {
        this.desk = desk;
        reasons.setId("quality-warning");
        reasons.setWrapText(true);
        banner.getStyleClass().add("banner");
        banner.setMinHeight(Region.USE_PREF_SIZE);
        banner.visibleProperty().bind(reasons.textProperty().isNotEmpty());
        desk.timeline().soundProperty().subscribe(this::check);
    }

    @Override
    public Optional<Node> banner() {
        return Optional.of(banner);
    }

    private void check(@Nullable Sound sound) {
        reasons.setText("");
        wanted.set(false);
        if (sound == null) {
            return;
        }
        AtomicBoolean stillWanted = new AtomicBoolean(true);
        wanted = stillWanted;
        Progress untilLeft = fraction -> {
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
                            return QualityCheck.of(Clip.ifShort(sound), untilLeft);
                        },
                        concerns -> {
                            if (stillWanted.get()) {
                                reasons.setText(concerns.stream()
                                        .map(QualityTool::sentence)
                                        .collect(Collectors.joining(" ")));
                            }
                        });
    }

    private static String sentence(Concern concern) {
        return Wording.capitalised(concern.reason()) + ".";
    }
}
