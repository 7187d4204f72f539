/** Training a model on a study's finished reviews, measuring it on patients it has not heard, and adopting it. */
package org.auscult.workflow.training;
