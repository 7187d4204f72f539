/** The one timeline that every workspace shares. It knows nothing of the study, and tells its owner of gestures. */
package org.auscult.ui.timeline;
