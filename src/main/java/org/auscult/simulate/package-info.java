/**
 * Seeded synthetic lung sounds with their truth. {@link org.auscult.simulate.Breathing} or a real recording is the
 * base of a {@link org.auscult.simulate.Simulation}, and each {@link org.auscult.simulate.AddedSound} is laid over it.
 */
package org.auscult.simulate;
