package org.auscult.ui.timeline;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import org.auscult.render.ColourMap;
import org.auscult.render.Tick;
import org.auscult.render.timeline.SpectrogramSettings;
import org.auscult.render.timeline.WithoutRumble;
import org.auscult.ui.shell.Form;

/** The controls for the spectrogram and the time-expanded view. Each change shows at once. */
final class DisplayForm extends GridPane {
    private static final double READING_WIDTH = 62;
    private static final double PERCENT = 100;
    private static final Range WINDOW_MILLIS = new Range(2, 200, 2);
    private static final Range TOP_HZ = new Range(400, 8000, 100);
    private static final Range CONTRAST_PERCENT = new Range(40, 250, 5);
    private static final Range BRIGHTNESS_DB = new Range(-30, 30, 1);

    private record Range(double least, double most, double step) {
        boolean holds(double value) {
            return value >= least && value <= most;
        }
    }

    private final DisplayChoices choices;

    private final Slider window;
    private final Slider top;
    private final Slider contrast;
    private final Slider brightness;
    private final CheckBox logarithmic = new CheckBox("Logarithmic frequency scale");
    private final CheckBox levelled = new CheckBox("Even out the fall with frequency");
    private final ChoiceBox<ColourMap> colours;

    DisplayForm(DisplayChoices choices) {
        this.choices = choices;
        SpectrogramSettings initial = choices.spectrogram.get();
        getStyleClass().add("display-form");
        window = slider("Window", WINDOW_MILLIS, initial.windowMillis(), "ms");
        top = slider("Highest frequency", TOP_HZ, initial.topHz(), "Hz");
        contrast = slider("Contrast", CONTRAST_PERCENT, PERCENT * initial.contrast(), "%");
        brightness = slider("Brightness", BRIGHTNESS_DB, initial.brightnessDb(), "dB");
        colours = choice("Colours", List.of(ColourMap.values()), ColourMap::title);
        colours.setValue(initial.colours());
        logarithmic.setSelected(initial.logarithmic());
        levelled.setSelected(initial.levelled());
        add(logarithmic, 0, getRowCount(), REMAINING, 1);
        add(levelled, 0, getRowCount(), REMAINING, 1);
        add(new Separator(), 0, getRowCount(), REMAINING, 1);
        CheckBox rumble = new CheckBox("Hide rumble below " + WithoutRumble.CUTOFF_HZ + " Hz in the waveforms");
        rumble.selectedProperty().bindBidirectional(choices.rumbleHidden);
        add(rumble, 0, getRowCount(), REMAINING, 1);
        choice("Time-expanded", DisplayChoices.MILLIS_PER_DIVISION, millis -> millis + " ms per division")
                .valueProperty()
                .bindBidirectional(choices.millisPerDivision);
        Stream.of(
                        window.valueProperty(),
                        top.valueProperty(),
                        contrast.valueProperty(),
                        brightness.valueProperty(),
                        logarithmic.selectedProperty(),
                        levelled.selectedProperty(),
                        colours.valueProperty())
                .forEach(value -> value.addListener((any, before, now) -> apply()));
    }

    /** Whether the sliders can be set so. */
    static boolean offers(SpectrogramSettings settings) {
        return WINDOW_MILLIS.holds(settings.windowMillis())
                && TOP_HZ.holds(settings.topHz())
                && CONTRAST_PERCENT.holds(PERCENT * settings.contrast())
                && BRIGHTNESS_DB.holds(settings.brightnessDb());
    }

    private void apply() {
        choices.spectrogram.set(new SpectrogramSettings(
                stepped(window),
                stepped(top),
                stepped(contrast) / PERCENT,
                stepped(brightness),
                logarithmic.isSelected(),
                levelled.isSelected(),
                colours.getValue()));
    }

    private static double stepped(Slider slider) {
        return Math.round(slider.getValue() / slider.getBlockIncrement()) * slider.getBlockIncrement();
    }

    private Slider slider(String name, Range range, double value, String unit) {
        Slider slider = new Slider(range.least(), range.most(), value);
        Label reading = new Label();
        slider.setBlockIncrement(range.step());
        slider.valueChangingProperty().subscribe((before, dragged) -> choices.adjusting.set(dragged));
        slider.getStyleClass().add(Styles.SMALL);
        reading.setMinWidth(READING_WIDTH);
        slider.valueProperty().subscribe(now -> reading.setText(Tick.number(stepped(slider), 0) + " " + unit));
        addRow(getRowCount(), title(name, slider), slider, reading);
        return slider;
    }

    private <T> ChoiceBox<T> choice(String name, List<T> options, Function<T, String> words) {
        ChoiceBox<T> box = Form.choice(options, words);
        box.setMaxWidth(Double.MAX_VALUE);
        setColumnSpan(box, REMAINING);
        addRow(getRowCount(), title(name, box), box);
        return box;
    }

    private static Label title(String name, Control control) {
        Label title = new Label(name);
        title.setLabelFor(control);
        control.setAccessibleText(name);
        return title;
    }
}
