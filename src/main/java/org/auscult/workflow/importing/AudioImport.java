package org.auscult.workflow.importing;

import java.util.ArrayList;
import java.util.List;
import org.auscult.exchange.RecordingName;
import org.auscult.model.Recording;
import org.auscult.model.StoredAudio;
import org.auscult.study.Recordings;
import org.auscult.study.Tables;

/** Makes a recording of an audio file, unless the study has that audio under that name already. */
final class AudioImport {
    record Outcome(Recording recording, boolean added, List<String> warnings) {}

    private AudioImport() {}

    static Outcome store(Tables tables, Delivery.Audio audio, StoredAudio stored) {
        Recordings recordings = tables.recordings();
        String fingerprint = "audio " + audio.name();
        List<Recording> sameAudio = recordings.byHash(stored.sha256());
        for (Recording known : sameAudio) {
            if (known.name().equals(audio.name()) || tables.imports().hasGiven(known.id(), fingerprint)) {
                return new Outcome(
                        known,
                        false,
                        recordings.isRemoved(known.id())
                                ? List.of(audio.path()
                                        + ": is among the study's removed recordings; restore it from there")
                                : List.of());
            }
        }
        List<String> warnings = new ArrayList<>();
        String name = recordings.freeName(audio.name());
        if (!name.equals(audio.name())) {
            warnings.add(audio.path() + ": different audio is already named '" + audio.name() + "', so this is '" + name
                    + "'");
        }
        if (!sameAudio.isEmpty()) {
            warnings.add(audio.path() + ": a duplicate of the audio of '"
                    + sameAudio.get(0).name() + "'; kept as a recording of its own");
        }
        Recording recording = recordings.add(RecordingName.parse(audio.name())
                .map(known -> new Recording(
                        0,
                        name,
                        stored,
                        audio.channel(),
                        tables.patients().addOrFill(known.patient()).id(),
                        known.visit(),
                        known.site(),
                        known.device(),
                        known.notes(),
                        false))
                .orElseGet(() -> new Recording(0, name, stored, audio.channel(), null, "", "", "", "", false)));
        tables.imports().noteGiven(recording.id(), fingerprint);
        return new Outcome(recording, true, warnings);
    }
}
