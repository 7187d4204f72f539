/** Measuring the findings of a study, and the tables that the measurements are exported as. */
package org.auscult.workflow.measuring;
