package org.auscult.model;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Audio and what is known of how it was taken. Texts that are not known are empty.
 *
 * @param id 0 until it is stored
 * @param name unique in its study; at first the audio file's name without its extension
 * @param channel the channel to analyse, from 0
 * @param site the ID of a {@link ChestSite}, or the user's own words
 * @param visitDate see {@link Visit}
 */
public record Recording(
        long id,
        String name,
        StoredAudio audio,
        int channel,
        @Nullable Long patientId,
        String visit,
        String site,
        String device,
        String notes,
        boolean simulated,
        @Nullable LocalDate visitDate) {
    /** With the date that the visit's name holds, if there is no doubt of it. */
    public Recording(
            long id,
            String name,
            StoredAudio audio,
            int channel,
            @Nullable Long patientId,
            String visit,
            String site,
            String device,
            String notes,
            boolean simulated) {
        this(
                id,
                name,
                audio,
                channel,
                patientId,
                visit,
                site,
                device,
                notes,
                simulated,
                Visit.named(visit).date());
    }

    public Visit datedVisit() {
        return new Visit(visit, visitDate);
    }

    public Recording withVisit(Visit other) {
        return new Recording(
                id, name, audio, channel, patientId, other.name(), site, device, notes, simulated, other.date());
    }

    public Recording withSite(String other) {
        return new Recording(id, name, audio, channel, patientId, visit, other, device, notes, simulated, visitDate);
    }

    /** From its first sample to its last. */
    public Span extent() {
        return new Span(0, audio.info().durationMicros());
    }

    public Optional<ChestSite> chestSite() {
        return Named.parse(ChestSite.class, site);
    }

    public String siteTitle() {
        return ChestSite.titleOf(site);
    }

    public Recording withName(String other) {
        return new Recording(id, other, audio, channel, patientId, visit, site, device, notes, simulated, visitDate);
    }

    public Recording withPatient(@Nullable Long other) {
        return new Recording(id, name, audio, channel, other, visit, site, device, notes, simulated, visitDate);
    }

    /** The name of the recording of one channel, from 0, of a file whose channels each have a recording. */
    public static String nameOfChannel(String name, int channel) {
        return name.replaceFirst(" ch\\d+$", "") + " ch" + (channel + 1);
    }

    public Recording withId(long other) {
        return new Recording(other, name, audio, channel, patientId, visit, site, device, notes, simulated, visitDate);
    }
}
