/** The Learn workspace: exercises, lessons, the sound lab, progress, exams and the teacher's page. It needs no open study. */
package org.auscult.ui.learn;
