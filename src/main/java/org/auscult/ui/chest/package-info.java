/** The chest diagram as a control. */
package org.auscult.ui.chest;
