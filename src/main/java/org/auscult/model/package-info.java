/** The concepts of the product as plain, immutable values. Nothing here reads a file, a database or a screen. */
package org.auscult.model;
