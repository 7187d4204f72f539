/** Computing, storing and exporting agreement, for a study or a plain table. */
package org.auscult.workflow.agreement;
