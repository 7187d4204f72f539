package org.auscult.detect.learned;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.pooling.Pool;
import java.util.List;
import java.util.function.Function;
import org.auscult.detect.learned.net.Layers;
import org.auscult.model.Named;

/** The two segmentation networks of Fernandes 2022, sections 5.2 and 5.3, sized to train on a laptop's CPU. */
public enum Architecture implements Named {
    /** Judges each frame from the third of a second around it. */
    FRAME_CNN,
    /** The same convolutions, then an LSTM in each direction that hears the whole breath. */
    CNN_BILSTM;

    private static final int PITCH_RANGES = 4;
    private static final int FRAME_CHANNELS = 64;
    private static final int LSTM_UNITS = 48;
    private static final double DROPPED_SHARE = 0.1;
    /** Findings are rare: starting from a probability of 0.12 saves the first steps. */
    private static final double FIRST_LOGIT = -2;

    /** The log-odds of each {@link Head}, as (input, frame, head). The inputs must be of one length. */
    public NDArray logits(Layers layers, NDManager pass, List<FrameInput> inputs) {
        NDArray heard = NDArrays.concat(new NDList(tones(layers, pass, inputs), clicks(layers, pass, inputs)), 1);
        NDArray frames = layers.convolve(
                        "frames", layers.dropChannels(heard, DROPPED_SHARE), FRAME_CHANNELS, new Shape(1), new Shape(1))
                .swapAxes(1, 2);
        if (this == CNN_BILSTM) {
            frames = frames.concat(layers.bidirectionalLstm("breath", frames, LSTM_UNITS), 2);
        }
        return layers.dense("heads", frames, Head.COUNT, FIRST_LOGIT);
    }

    /** Pooling over pitch lets one filter find a wheeze anywhere in a range. */
    private static NDArray tones(Layers layers, NDManager pass, List<FrameInput> inputs) {
        int frames = inputs.get(0).frames();
        NDArray planes = stack(pass, inputs, FrameInput::planes)
                .reshape(inputs.size(), FrameInput.PLANES, FrameInput.MEL_BANDS, -1);
        NDArray first = layers.convolve("tones1", planes, 16, new Shape(5, 3), new Shape(2, 1));
        NDArray second = layers.convolve("tones2", first, 32, new Shape(3, 4), new Shape(2, 2));
        NDArray third = layers.convolve("tones3", second, 32, new Shape(3, 3), new Shape(1, 1));
        Shape range = new Shape(third.size(2) / PITCH_RANGES, 1);
        return Pool.maxPool2d(third, range, range, new Shape(0, 0), false).reshape(inputs.size(), -1, frames);
    }

    /** The largest response in a frame tells of one crackle, the mean of how many there are. */
    private static NDArray clicks(Layers layers, NDManager pass, List<FrameInput> inputs) {
        int frames = inputs.get(0).frames();
        NDArray bands = stack(pass, inputs, FrameInput::clicks).reshape(inputs.size(), FrameInput.CLICK_BANDS, -1);
        NDArray first = layers.convolve("clicks1", bands, 32, new Shape(5), new Shape(1));
        NDArray second = layers.convolve("clicks2", first, 32, new Shape(6), new Shape(2));
        NDArray byFrame = second.reshape(inputs.size(), second.size(1), frames, -1);
        int[] withinFrame = {3};
        return byFrame.max(withinFrame).concat(byFrame.mean(withinFrame), 1);
    }

    private static NDArray stack(NDManager pass, List<FrameInput> inputs, Function<FrameInput, float[]> part) {
        return Layers.stack(pass, inputs.stream().map(part).toList());
    }
}
