/**
 * A study on disk: {@code study.db} and {@code audio/}. This is the only package with SQL. {@link
 * org.auscult.study.Study} opens the transactions, and one class a table reads and writes inside them.
 */
package org.auscult.study;
