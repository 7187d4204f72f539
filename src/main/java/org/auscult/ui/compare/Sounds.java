package org.auscult.ui.compare;

import java.util.List;
import org.auscult.agreement.analysis.Disagreements;
import org.auscult.model.Family;

/** The sounds behind one cell, point or row of the agreement page. */
record Sounds(String title, Family family, List<Disagreements.Place> places) {}
