/** Measurements, spectra and simulation, as tools beside the Annotate workspace's desk. */
package org.auscult.ui.measure;
