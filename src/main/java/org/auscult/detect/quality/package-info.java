/** Whether a recording can be judged. The check warns with a reason and hides nothing. */
package org.auscult.detect.quality;
