/** Detectors: one method a class, behind {@link org.auscult.detect.Detector}. They propose; raters decide. */
package org.auscult.detect;
