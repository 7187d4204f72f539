/** Inspiration and expiration, found from the swell of the breath sound. */
package org.auscult.detect.phase;
