/** The window's entries for reports and sound clips. */
package org.auscult.ui.report;
