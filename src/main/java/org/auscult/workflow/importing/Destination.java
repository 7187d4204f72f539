package org.auscult.workflow.importing;

import org.auscult.model.AudioInfo;
import org.auscult.model.Recording;

/** The recording that annotations go to: one that is being imported with them, or one in the study. */
public sealed interface Destination {
    String name();

    AudioInfo info();

    record Incoming(Delivery.Audio audio) implements Destination {
        @Override
        public String name() {
            return audio.name();
        }

        @Override
        public AudioInfo info() {
            return audio.info();
        }
    }

    record Stored(Recording recording) implements Destination {
        @Override
        public String name() {
            return recording.name();
        }

        @Override
        public AudioInfo info() {
            return recording.audio().info();
        }
    }
}
