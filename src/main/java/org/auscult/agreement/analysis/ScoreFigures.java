package org.auscult.agreement.analysis;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.auscult.agreement.Resamples;
import org.auscult.agreement.Statistic;
import org.auscult.agreement.coefficient.Alpha;
import org.auscult.agreement.coefficient.MeanSquares;

/** Did they count the same? The ICCs need every rater's score, so α stands beside them for designs with gaps. */
final class ScoreFigures {
    private static final String NO_VARIATION = "the recordings do not differ enough from each other";

    private ScoreFigures() {}

    static void of(Scene scene, Unit unit, ToDoubleFunction<Marks> score) {
        int width = MeanSquares.sumsFor(scene.sides());
        PatientSums complete = scene.newSums();
        PatientSums withGaps = scene.newSums();
        for (Scene.Item item : scene.items()) {
            double[] scores = new double[item.marks().size()];
            Arrays.setAll(scores, side -> score.applyAsDouble(item.marks().get(side)));
            if (scores.length == scene.sides()) {
                MeanSquares.addItem(complete.of(item.patient(), width), scores, 1);
            }
            if (!scene.hasTwoSides()) {
                Alpha.addItem(withGaps.of(item.patient(), Alpha.SUMS), scores, 1);
            }
        }
        Resamples<MeanSquares> squares = complete.resample(width).map(MeanSquares::of);
        double items = squares.observed().items();
        String reason = items < 2 ? "fewer than two recordings were finished by all of these raters" : NO_VARIATION;
        for (Statistic form : MeanSquares.ICC_FORMS) {
            scene.report(unit, form, squares.estimate(each -> each.icc(form), reason), items);
        }
        if (!scene.hasTwoSides()) {
            scene.report(
                    unit,
                    Statistic.KRIPPENDORFF_ALPHA,
                    withGaps.resample(Alpha.SUMS).estimate(Alpha::interval, NO_VARIATION),
                    scene.items().size());
        } else if (!scene.comparison().isAmongAll()) {
            scene.report(unit, Statistic.BIAS, squares.estimate(MeanSquares::bias, reason), items);
            scene.report(unit, Statistic.LOWER_LIMIT, squares.estimate(MeanSquares::lowerLimit, reason), items);
            scene.report(unit, Statistic.UPPER_LIMIT, squares.estimate(MeanSquares::upperLimit, reason), items);
        }
    }
}
