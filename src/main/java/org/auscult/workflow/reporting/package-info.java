/** Gathers from a study what a report, a picture or a set of sound clips shows. */
package org.auscult.workflow.reporting;
