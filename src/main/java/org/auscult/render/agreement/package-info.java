/** The figures of an agreement run, for the window, exports and reports. */
package org.auscult.render.agreement;
