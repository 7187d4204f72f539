package org.auscult.agreement.analysis;

import org.auscult.agreement.Estimate;
import org.auscult.model.Wording;

/**
 * One number of a run.
 *
 * @param items how many of its unit's items it rests on
 */
public record AgreementFigure(Comparison comparison, Subject subject, Measure measure, Estimate estimate, long items) {
    public String valueText() {
        Double value = estimate.value();
        return value != null && measure.statistic().isCount()
                ? String.valueOf(Math.round(value))
                : estimate.valueText();
    }

    public String itemsText() {
        return Wording.count(items, measure.unit().item());
    }
}
