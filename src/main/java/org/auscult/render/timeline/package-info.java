/** The views of a sound along time, and the marks on them, as layers that the window and the reports both draw. */
package org.auscult.render.timeline;
