/** The published wheeze detectors, and a wheeze taken out of its breath to be heard. */
package org.auscult.detect.wheeze;
