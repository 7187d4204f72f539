/** The window: a thin shell over {@code workflow}. This is the only package tree that knows JavaFX. */
package org.auscult.ui;
