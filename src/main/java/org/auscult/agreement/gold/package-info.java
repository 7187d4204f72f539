/** From several raters' marks to one: which marks are the same sound, and what a rule makes of them. */
package org.auscult.agreement.gold;
