package org.auscult.sound;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auscult.model.Problem;

/** A place among a compressed file's packets, from which it can be decoded, or passed over much faster. */
final class PacketStream implements AutoCloseable {
    /** A packet that can be found again: its number from the start, and its time stamp in the container's units. */
    record Mark(long number, long timeStamp) {}

    /** No codec here puts more in a packet; a header that says otherwise must not size an array. */
    private static final int MAX_PACKET_FRAMES = 1 << 16;

    /** A larger jump in the time stamps is itself taken for damage. */
    private static final int MAX_GAP_FRAMES = 1 << 20;

    private final Demuxer demuxer;
    private final PacketDecoder decoder;
    private boolean ended;
    private long number;
    private int channels;
    private boolean damaged;

    PacketStream(Path path) {
        demuxer = new Demuxer(path);
        try {
            decoder = new PacketDecoder(path, demuxer.stream());
        } catch (Problem undecodable) {
            demuxer.close();
            throw undecodable;
        }
        ended = !demuxer.advance();
    }

    boolean ended() {
        return ended;
    }

    Mark mark() {
        return new Mark(number, demuxer.packet().pts());
    }

    int sampleRate() {
        return decoder.sampleRate();
    }

    /** Whether silence has been put in place of a damaged packet. */
    boolean damaged() {
        return damaged;
    }

    long promisedFrames() {
        return demuxer.promisedFrames(sampleRate());
    }

    /** How much of the end may be an encoder's padding that FFmpeg leaves in. */
    long mostPaddingFrames() {
        return demuxer.isMp4() && decoder.isAac() ? 2L * decoder.fixedPacketFrames() : 0;
    }

    /** Decodes one packet. Silence stands in for a damaged one, so that later sounds keep their times. */
    List<float[][]> decode() {
        List<float[][]> pieces = new ArrayList<>();
        boolean whole = decoder.decode(demuxer.packet(), pieces);
        long lost = whole || !pieces.isEmpty() ? 0 : packetFrames();
        lost += advance();
        if (ended) {
            decoder.decode(null, pieces);
        }
        if (!pieces.isEmpty()) {
            channels = pieces.get(0).length;
        }
        if (lost > 0 && channels > 0 && !ended) {
            damaged = true;
            pieces.add(new float[channels][(int) lost]);
        }
        return pieces;
    }

    /** Passes over one packet and tells how many frames it holds. */
    long skip() {
        long frames = packetFrames();
        return frames + advance();
    }

    private long packetFrames() {
        // Phones stamp AAC packets by the clock, so their stated lengths wander around the true one.
        long frames = decoder.isAac() ? decoder.fixedPacketFrames() : demuxer.packetFrames(sampleRate());
        return Math.min(MAX_PACKET_FRAMES, frames);
    }

    /** Tells how many frames the time stamps show to be missing before the next packet. */
    private long advance() {
        long start = demuxer.packet().pts();
        long stated = packetFrames();
        ended = !demuxer.advance();
        number++;
        long missing = ended || start < 0 || decoder.isAac() ? 0 : demuxer.framesSince(start, sampleRate()) - stated;
        boolean believable = missing > decoder.timeStampSlackFrames() && missing <= MAX_GAP_FRAMES;
        damaged |= believable;
        return believable ? missing : 0;
    }

    /** Jumps to a packet by way of an earlier one. After a false answer the place is unknown. */
    boolean jump(Mark earlier, Mark target) {
        if (!demuxer.seek(earlier.timeStamp())) {
            return false;
        }
        decoder.reset();
        ended = !demuxer.advance();
        while (!ended && demuxer.packet().pts() < target.timeStamp()) {
            // Lossy codecs need the packets before to decode this one rightly.
            decode();
        }
        number = target.number();
        return !ended && demuxer.packet().pts() == target.timeStamp();
    }

    @Override
    public void close() {
        decoder.close();
        demuxer.close();
    }
}
