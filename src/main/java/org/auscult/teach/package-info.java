/** Lessons, exercises, their marking and their scheduling. Nothing here knows a study or a rater. */
package org.auscult.teach;
