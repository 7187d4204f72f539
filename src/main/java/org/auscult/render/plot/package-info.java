/** Line, scatter and bar plots and heat maps, with labelled axes, for the window and the reports alike. */
package org.auscult.render.plot;
