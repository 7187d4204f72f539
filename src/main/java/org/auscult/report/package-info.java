/** Documents about a recording, a patient or a study, as PDF or as one HTML file that needs no other. */
package org.auscult.report;
