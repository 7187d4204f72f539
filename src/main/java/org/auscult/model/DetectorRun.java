package org.auscult.model;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What made a set of proposals: the same run on the same audio gives the same ones.
 *
 * @param channel the channel that was analysed, from 0
 */
public record DetectorRun(
        String detector, String version, Map<String, String> parameters, Set<Family> families, int channel) {
    /** Stands as the detector of the phases that a patient was guided through while being recorded. */
    public static final String BREATHING_GUIDE = "breathing-guide";

    public DetectorRun {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
        families = Set.copyOf(families);
    }
}
