/**
 * How far raters agree, and what their consensus is: matching of events, coefficients, intervals and gold rules.
 * Everything here is a pure function of values.
 */
package org.auscult.agreement;
