/** Running a study with several raters: protocol, assignments, blinding, packs and their merging. */
package org.auscult.workflow.raters;
