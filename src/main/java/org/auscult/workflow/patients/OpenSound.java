package org.auscult.workflow.patients;

import org.auscult.detect.rhythm.SoundPrint;
import org.auscult.model.Recording;
import org.auscult.render.timeline.Loudness;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Clip;
import org.auscult.study.Study;
import org.auscult.workflow.proposing.Simultaneous;
import org.jspecify.annotations.Nullable;

/** A recording's sound, ready to be drawn and played beside others until it is closed. */
public final class OpenSound implements AutoCloseable {
    private final Recording recording;
    private final AudioFile file;
    private final Loudness loudness;
    private @Nullable SoundPrint print;

    /** @throws Problem if the audio cannot be read */
    public OpenSound(Study study, Recording recording) {
        this.recording = recording;
        file = study.audio().open(recording.audio());
        try {
            loudness = Loudness.of(Clip.ifShort(file.channel(recording.channel())));
        } catch (RuntimeException failure) {
            file.close();
            throw failure;
        }
    }

    public Loudness loudness() {
        return loudness;
    }

    public boolean isOf(Recording other) {
        return other.id() == recording.id() && other.channel() == recording.channel();
    }

    /** Whatever is {@link Simultaneous} with it, and also a copy of its sound, which that leaves out. */
    public boolean isSimultaneous(Study study, OpenSound other) {
        return recording.audio().equals(other.recording.audio())
                || study.read(tables -> tables.recordings().alongside(recording)).stream()
                                .anyMatch(other::isOf)
                        && (print().to(other.print()) != SoundPrint.Relation.SEPARATE
                                || Simultaneous.with(study, recording).stream().anyMatch(other::isOf));
    }

    private synchronized SoundPrint print() {
        if (print == null) {
            print = new SoundPrint(loudness.sound());
        }
        return print;
    }

    @Override
    public void close() {
        file.close();
    }
}
