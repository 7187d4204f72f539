/** The files of learning: a computer's logbook of answers, and the packs that go between a teacher and a class. */
package org.auscult.teach.file;
