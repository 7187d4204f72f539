/** Recording at the bedside: the breathing guide, the order of sites, and takes on their way into a study. */
package org.auscult.workflow.recording;
