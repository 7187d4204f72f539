package org.auscult.ui.drawing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ForkJoinPool;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.auscult.model.Problem;
import org.auscult.render.Picture;

/** Asks where to save a picture, and saves it in the background. */
public final class PictureDialog {
    private PictureDialog() {}

    public static void save(Node owner, String name, Picture picture) {
        Window window = owner.getScene().getWindow();
        FileChooser chooser = new FileChooser();
        FileChooser.ExtensionFilter svg = new FileChooser.ExtensionFilter("SVG, for editing and scaling", "*.svg");
        chooser.setTitle("Save picture");
        chooser.getExtensionFilters().addAll(new FileChooser.ExtensionFilter("PNG at 300 dpi", "*.png"), svg);
        chooser.setInitialFileName((name.isBlank() ? "picture" : name).replaceAll("[^\\p{L}\\p{N}]+", "-") + ".png");
        File chosen = chooser.showSaveDialog(window);
        if (chosen == null) {
            return;
        }
        String ending = svg.equals(chooser.getSelectedExtensionFilter()) ? ".svg" : ".png";
        Path file = Picture.canBeSavedAs(chosen.toPath()) ? chosen.toPath() : Path.of(chosen + ending);
        ForkJoinPool.commonPool().execute(() -> {
            try {
                if (!file.equals(chosen.toPath()) && Files.exists(file)) {
                    throw Problem.in(file, "it exists already; choose it by its whole name to replace it");
                }
                picture.save(file);
            } catch (Problem problem) {
                Platform.runLater(() -> {
                    Alert alert = new Alert(Alert.AlertType.ERROR, problem.getMessage());
                    alert.initOwner(window);
                    alert.setHeaderText("The picture was not saved");
                    alert.show();
                });
            }
        });
    }
}
