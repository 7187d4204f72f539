/** Detectors in the Annotate workspace: running one with chosen parameters, quality warnings, and a wheeze by itself. */
package org.auscult.ui.detect;
