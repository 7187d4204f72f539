/** Drawing without a toolkit: a small {@link org.auscult.render.Surface} that the window and the reports share. */
package org.auscult.render;
