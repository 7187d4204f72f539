/** Playback and capture through Java Sound. What is heard is made as it is played; stored audio never changes. */
package org.auscult.device;
