/** Keeping a study safe: backups and restoring, unsafe places, and erasing a patient for good. */
package org.auscult.workflow.safety;
