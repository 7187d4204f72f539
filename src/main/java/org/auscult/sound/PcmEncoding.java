package org.auscult.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How one sample is stored. Integers are scaled so that their most negative value is -1. */
public enum PcmEncoding {
    UNSIGNED_8(1),
    SIGNED_16(2),
    SIGNED_24(3),
    SIGNED_32(4),
    FLOAT_32(4),
    FLOAT_64(8);

    private final int bytes;

    PcmEncoding(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    boolean isFloat() {
        return this == FLOAT_32 || this == FLOAT_64;
    }

    /** Reads {@code count} samples that lie {@code stride} bytes apart, in the buffer's byte order. */
    public void decode(ByteBuffer data, int firstByte, int stride, float[] into, int offset, int count) {
        if (this == SIGNED_16) {
            // Nearly every long recording is of this kind, so it has a loop without a branch.
            for (int index = 0; index < count; index++) {
                into[offset + index] = data.getShort(firstByte + index * stride) * 0x1p-15f;
            }
        } else {
            for (int index = 0; index < count; index++) {
                into[offset + index] = sample(data, firstByte + index * stride);
            }
        }
    }

    private float sample(ByteBuffer data, int at) {
        return switch (this) {
            case UNSIGNED_8 -> Byte.toUnsignedInt(data.get(at)) * 0x1p-7f - 1;
            case SIGNED_16 -> data.getShort(at) * 0x1p-15f;
            case SIGNED_24 -> threeBytes(data, at) * 0x1p-23f;
            case SIGNED_32 -> data.getInt(at) * 0x1p-31f;
            case FLOAT_32 -> data.getFloat(at);
            case FLOAT_64 -> (float) data.getDouble(at);
        };
    }

    private static int threeBytes(ByteBuffer data, int at) {
        return data.order() == ByteOrder.LITTLE_ENDIAN
                ? data.getShort(at + 1) << Byte.SIZE | Byte.toUnsignedInt(data.get(at))
                : data.getShort(at) << Byte.SIZE | Byte.toUnsignedInt(data.get(at + 2));
    }

    /** Little-endian bytes. Integers are rounded and held within their range. */
    public byte[] encode(float[] samples) {
        ByteBuffer data = ByteBuffer.allocate(samples.length * bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (float sample : samples) {
            put(data, sample);
        }
        return data.array();
    }

    private ByteBuffer put(ByteBuffer data, float sample) {
        long fullScale = 1L << (Byte.SIZE * Math.min(bytes, Integer.BYTES) - 1);
        int whole = (int) Math.max(-fullScale, Math.min(fullScale - 1, Math.round((double) sample * fullScale)));
        return switch (this) {
            case UNSIGNED_8 -> data.put((byte) (whole + fullScale));
            case SIGNED_16 -> data.putShort((short) whole);
            case SIGNED_24 -> data.put((byte) whole).putShort((short) (whole >> Byte.SIZE));
            case SIGNED_32 -> data.putInt(whole);
            case FLOAT_32 -> data.putFloat(sample);
            case FLOAT_64 -> data.putDouble(sample);
        };
    }
}
