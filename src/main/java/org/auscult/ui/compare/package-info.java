/** The Compare workspace: agreement between raters, their lanes and the gold, and running a study with them. */
package org.auscult.ui.compare;
