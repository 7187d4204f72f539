/** Annotations and patients as other programs' files hold them. {@code Formats} is the way in. */
package org.auscult.exchange;
