/** The chest, from the front and from the back, with the places where a chest piece goes. */
package org.auscult.render.chest;
