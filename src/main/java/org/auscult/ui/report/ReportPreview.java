package org.auscult.ui.report;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.auscult.model.Problem;
import org.auscult.model.Wording;
import org.auscult.render.Raster;
import org.auscult.report.Proof;
import org.auscult.ui.shell.Newest;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Tasks;
import org.jspecify.annotations.Nullable;

/** The pages of a report as they will be printed. A page is rendered when it comes into view. */
final class ReportPreview extends BorderPane {
    private static final double PAGE_WIDTH = 640;
    private static final double PAGE_HEIGHT = PAGE_WIDTH * 297 / 210;
    private static final double GAP = 10;

    private final Tasks tasks;
    private final Newest proofs;
    private final VBox pages = new VBox(GAP);
    private final ScrollPane scroll = new ScrollPane(pages);
    private final Label status = Parts.text("", "quiet");
    private final Set<Integer> rendered = new HashSet<>();
    private @Nullable Proof proof;

    ReportPreview(Tasks tasks) {
        this.tasks = tasks;
        proofs = new Newest(tasks);
        pages.setId("report-pages");
        pages.setPadding(new Insets(GAP));
        pages.setAlignment(Pos.TOP_CENTER);
        pages.setStyle("-fx-background-color: -color-neutral-muted;");
        scroll.setAccessibleText("Preview");
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setPrefViewportWidth(PAGE_WIDTH + 2 * GAP);
        scroll.setPrefViewportHeight(540);
        scroll.vvalueProperty().subscribe(this::renderVisible);
        scroll.viewportBoundsProperty().subscribe(this::renderVisible);
        status.setId("report-status");
        status.setMaxWidth(PAGE_WIDTH);
        setCenter(scroll);
        setBottom(status);
    }

    /** The pages that are there stay until the new ones are ready. */
    void show(Supplier<Proof> making) {
        status.setText("Setting the pages…");
        proofs.compute(() -> attempt(making), Runnable::run);
    }

    void say(String text) {
        status.setText(text);
    }

    private Runnable attempt(Supplier<Proof> making) {
        try {
            Proof made = making.get();
            int count = made.pageCount();
            return () -> display(made, count);
        } catch (Problem problem) {
            return () -> {
                proof = null;
                pages.getChildren().clear();
                say(String.valueOf(problem.getMessage()));
            };
        }
    }

    private void display(Proof made, int count) {
        proof = made;
        rendered.clear();
        pages.getChildren()
                .remove(
                        Math.min(count, pages.getChildren().size()),
                        pages.getChildren().size());
        while (pages.getChildren().size() < count) {
            ImageView page = new ImageView();
            page.setFitWidth(PAGE_WIDTH);
            page.setFitHeight(PAGE_HEIGHT);
            page.setAccessibleText("Page " + (pages.getChildren().size() + 1));
            pages.getChildren().add(page);
        }
        say(Wording.count(count, "page")
                + made.warnings().stream().map(warning -> "; " + warning).collect(Collectors.joining()));
        renderVisible();
    }

    private void renderVisible() {
        Proof shown = proof;
        if (shown == null || getScene() == null) {
            return;
        }
        int count = pages.getChildren().size();
        double pitch = PAGE_HEIGHT + GAP;
        double height = scroll.getViewportBounds().getHeight();
        double top = scroll.getVvalue() * Math.max(0, count * pitch - height);
        // Twice as fine as the screen, because PDFBox sets small letters roughly.
        int pixels = (int) (2 * PAGE_WIDTH * getScene().getWindow().getRenderScaleX());
        for (int index = 0; index < count; index++) {
            int number = index;
            ImageView page = (ImageView) pages.getChildren().get(index);
            if ((index + 2) * pitch < top || (index - 1) * pitch > top + height) {
                rendered.remove(index);
                page.setImage(null);
            } else if ((index + 1) * pitch > top && index * pitch <= top + height && rendered.add(index)) {
                tasks.quietly(() -> shown.page(number, pixels), raster -> {
                    if (shown.equals(proof)) {
                        page.setImage(imageOf(raster));
                    }
                });
            }
        }
    }

    private static WritableImage imageOf(Raster raster) {
        WritableImage image = new WritableImage(raster.width(), raster.height());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        raster.width(),
                        raster.height(),
                        PixelFormat.getIntArgbInstance(),
                        raster.pixels(),
                        0,
                        raster.width());
        return image;
    }
}
