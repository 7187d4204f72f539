/** Text files and spreadsheets: read however they were saved, and written so that no cell is a formula. */
package org.auscult.exchange.sheet;
