/** Auscult, a workstation for lung sounds. Its Java classes are internal and may change in any release. */
package org.auscult;
