/** One class a file format, and the pieces that several of them share. */
package org.auscult.exchange.format;
