/**
 * Scores a detector's proposals against a reference, as pure functions. {@link org.auscult.evaluate.Scoring} judges one
 * recording; {@link org.auscult.evaluate.Evaluation} sums many, with intervals over patients.
 */
package org.auscult.evaluate;
