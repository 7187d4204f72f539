/** The transport that every workspace shares: what to play for which key, and the bar that shows it. */
package org.auscult.ui.transport;
