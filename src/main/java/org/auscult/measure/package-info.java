/** Clinical measurements of a wheeze, a crackle, a stretch of sound and a whole recording, as pure functions. */
package org.auscult.measure;
