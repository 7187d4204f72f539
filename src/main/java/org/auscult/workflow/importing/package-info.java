/** Bringing files into a study in three steps: read them ({@code Delivery}), place them ({@code ImportPlan}), store them. */
package org.auscult.workflow.importing;
