/**
 * The Annotate workspace. {@link org.auscult.ui.annotate.Desk} holds its state; the list, inspector and tools observe
 * it, and the action classes change it.
 */
package org.auscult.ui.annotate;
