/** Samples: decoding, filters, resampling and spectra. Every delay is compensated here, where it arises. */
package org.auscult.sound;
