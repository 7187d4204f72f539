/** Packs: one file that carries sound and work between computers. The container serves any kind of content. */
package org.auscult.exchange.pack;
