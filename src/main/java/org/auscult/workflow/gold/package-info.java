/** Gold from several raters: drafting by rule, settling disputes, and freezing versions. */
package org.auscult.workflow.gold;
