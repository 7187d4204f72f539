package org.auscult.simulate;

import java.util.List;
import java.util.stream.Stream;
import org.auscult.model.Finding;

/** Something heard over the breath: crackles, a wheeze, a rub or an artefact. */
public interface AddedSound {
    /** Adds the sound and returns what is true of it. */
    List<Finding> addTo(Mix mix);

    default AddedSound and(AddedSound other) {
        return mix ->
                Stream.concat(addTo(mix).stream(), other.addTo(mix).stream()).toList();
    }
}
