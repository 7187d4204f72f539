/** Backups, restoring, erasing a patient, and the warning of an unsafe folder, in the window. */
package org.auscult.ui.safety;
