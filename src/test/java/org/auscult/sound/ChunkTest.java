package org.auscult.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.FloatBuffer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.auscult.model.Progress;
import org.auscult.testing.Signals;

class ChunkTest {
    @Property(seed = "3", tries = 40)
    void theCoresTileTheSound(
            @ForAll @IntRange(min = 1, max = 1200) int core, @ForAll @IntRange(max = 300) int margin) {
        Clip sound = Signals.noise(1, 0.1, 1, 1000);
        FloatBuffer joined = FloatBuffer.allocate(1000);

        Chunk.forEach(sound, core, margin, Progress.NONE, chunk -> {
            assertThat(chunk.micros(chunk.coreFrom())).isEqualTo(1000L * joined.position());
            assertThat(chunk.coreFrom()).isEqualTo(Math.min(margin, joined.position()));
            joined.put(chunk.samples(), chunk.coreFrom(), chunk.coreTo() - chunk.coreFrom());
        });

        assertThat(joined.array()).isEqualTo(sound.samples());
    }
}
