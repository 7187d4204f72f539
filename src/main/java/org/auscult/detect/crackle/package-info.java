/** Detectors that time single crackles, and the joining of those into runs to review. */
package org.auscult.detect.crackle;
