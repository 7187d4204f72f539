/** Taking annotations and whole data sets out of a study, and converting files between formats. */
package org.auscult.workflow.exporting;
