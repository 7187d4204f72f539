/** The Record workspace: choose input, patient and site, record freely or with the guide, then keep or retake. */
package org.auscult.ui.record;
