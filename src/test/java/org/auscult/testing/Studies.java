package org.auscult.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.auscult.model.AudioInfo;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.StoredAudio;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Clip;
import org.auscult.sound.WavWriter;
import org.auscult.study.Edit;
import org.auscult.study.Study;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Small things to put in a study under test. */
public final class Studies {
    private Studies() {}

    /** A recording of 20 s whose audio file does not exist, for tests that never listen. */
    public static Recording addRecording(Study study, String name) {
        StoredAudio audio = new StoredAudio("0".repeat(64), "wav", new AudioInfo(8000, 1, 160_000));
        return study.edit(Edit.by(null, "add recording"), tables -> tables.recordings()
                .add(new Recording(0, name, audio, 0, null, "", "", "", "", true)));
    }

    /** Puts a sound into the study's audio folder, for a recording to use. */
    public static StoredAudio addAudio(Study study, Clip sound) {
        Path file = study.folder().resolveSibling("sound.wav");
        WavWriter.write(file, sound);
        try (AudioFile audio = AudioFile.open(file)) {
            return study.audio().add(file, audio.info());
        }
    }

    public static Rater addRater(Study study, String name) {
        return study.write(tables -> tables.raters().named(name));
    }

    /** Asks as another program would; each row is its columns joined by a bar. */
    public static List<String> query(Path study, String sql) {
        try (Handle handle =
                Jdbi.open("jdbc:sqlite:" + study.resolve("study.db").toUri())) {
            return handle.createQuery(sql)
                    .map((row, context) -> {
                        StringJoiner columns = new StringJoiner("|");
                        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                            columns.add(row.getString(column));
                        }
                        return columns.toString();
                    })
                    .list();
        }
    }
}
