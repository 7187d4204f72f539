/**
 * The coefficients, one class for each level of measurement. They take weighted items or sums, so that a resample
 * costs little. An undefined value is NaN here, and becomes a reason in words before it leaves.
 */
package org.auscult.agreement.coefficient;
