/** Agreement in a study: who is compared with whom, on what, by which unit, and what the figures say in words. */
package org.auscult.agreement.analysis;
