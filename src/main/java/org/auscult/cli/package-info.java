/** The command line: a thin shell over {@code workflow}, one class a command. */
package org.auscult.cli;
