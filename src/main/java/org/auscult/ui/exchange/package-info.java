/** Adding files to the open study, with a preview and a result, and exporting from it. */
package org.auscult.ui.exchange;
