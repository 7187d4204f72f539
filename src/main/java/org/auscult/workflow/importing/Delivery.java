package org.auscult.workflow.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.exchange.FiledReview;
import org.auscult.exchange.LabelFile;
import org.auscult.exchange.PatientFile;
import org.auscult.exchange.Reading;
import org.auscult.exchange.RecordingName;
import org.auscult.model.AudioInfo;
import org.auscult.model.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The files that a user has handed over, read but not yet in a study. Labels are still as typed.
 *
 * @param unreadableAudio kept so that their labels are not given to another recording of the same name
 */
public record Delivery(
        List<Audio> audio,
        List<Path> unreadableAudio,
        List<LabelFile> labelFiles,
        List<PatientFile> patientFiles,
        List<String> warnings,
        List<String> failures) {
    /** @param channel the one with sound */
    public record Audio(Path path, AudioInfo info, int channel) {
        public String name() {
            return RecordingName.ofAudio(path);
        }
    }

    /** Reads files, and folders with all below them. */
    public static Delivery read(List<Path> paths, Reading reading, Progress progress) {
        return new DeliveryReader(reading).read(paths, progress);
    }

    /** The same files, with this channel, from 0, chosen in all audio that has several. Audio that lacks it fails. */
    public Delivery withChannel(int channel) {
        List<Audio> chosen = new ArrayList<>();
        List<Path> unreadable = new ArrayList<>(unreadableAudio);
        List<String> failed = new ArrayList<>(failures);
        for (Audio one : audio) {
            int channels = one.info().channels();
            if (channels == 1 || channel < channels) {
                chosen.add(new Audio(one.path(), one.info(), channels == 1 ? 0 : channel));
            } else {
                unreadable.add(one.path());
                failed.add(one.path() + ": has only " + channels + " channels");
            }
        }
        return new Delivery(chosen, unreadable, labelFiles, patientFiles, warnings, failed);
    }

    public boolean isEmpty() {
        return audio.isEmpty() && labelFiles.isEmpty() && patientFiles.isEmpty();
    }

    /** The deepest folder that holds every file; null if there is none. */
    public @Nullable Path commonFolder() {
        Path common = null;
        for (Path file : Stream.of(
                        audio.stream().map(Audio::path),
                        unreadableAudio.stream(),
                        labelFiles.stream().map(LabelFile::path),
                        patientFiles.stream().map(PatientFile::path))
                .flatMap(paths -> paths)
                .toList()) {
            common = common == null ? file.getParent() : common;
            while (common != null && !file.startsWith(common)) {
                common = common.getParent();
            }
            if (common == null) {
                return null;
            }
        }
        return common;
    }

    Stream<FiledReview> reviews() {
        return labelFiles.stream().flatMap(file -> file.reviews().stream());
    }
}
