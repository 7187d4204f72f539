/** Puts what {@code render} draws on the screen. */
package org.auscult.ui.drawing;
