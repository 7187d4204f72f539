package org.auscult.workflow.raters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.auscult.exchange.pack.PackWriter;
import org.auscult.exchange.pack.WorkPack;
import org.auscult.model.Family;
import org.auscult.model.Label;
import org.auscult.model.LabelStyle;
import org.auscult.model.Problem;
import org.auscult.model.Progress;
import org.auscult.model.Protocol;
import org.auscult.model.Rater;
import org.auscult.model.Task;
import org.auscult.study.Study;
import org.auscult.testing.Studies;
import org.auscult.testing.Zips;
import org.auscult.workflow.blinding.Worklist;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.auscult.workflow.reviewing.Reviewing;
import org.auscult.workflow.safety.CheckStudy;
import org.junit.jupiter.api.Test;

/** Packs that are damaged, or of another format. */
class PackFileTest extends PackHandedOut {
    private void assertRefused(Path pack, String cause) {
        Path into = temp.resolve("refused/studies");
        assertThatThrownBy(() -> Unpack.into(pack, into, Progress.NONE))
                .isInstanceOf(Problem.class)
                .hasMessageContainingAll(pack.toString(), cause);
        assertThat(into.getParent()).doesNotExist();
    }

    private Path spoiled(Consumer<Map<String, byte[]>> change) throws IOException {
        Map<String, byte[]> entries = Zips.read(assignment);
        change.accept(entries);
        return Zips.write(temp.resolve("spoiled.auscultpack"), entries);
    }

    private static void rewriteManifest(Map<String, byte[]> entries, String pattern, String replacement) {
        entries.put(
                "auscult-pack.json",
                new String(entries.get("auscult-pack.json"), UTF_8)
                        .replaceFirst(pattern, replacement)
                        .getBytes(UTF_8));
    }

    @Test
    void aDamagedNewerOrOversizedPackIsRefusedWholeAndNothingIsWritten() throws IOException {
        String sound = Zips.read(assignment).keySet().iterator().next();
        byte[] whole = Files.readAllBytes(assignment);

        assertRefused(
                Files.write(temp.resolve("cut.auscultpack"), Arrays.copyOf(whole, whole.length / 2)), "cut short");
        assertRefused(spoiled(entries -> entries.get(sound)[100]++), "has been altered");
        assertRefused(spoiled(entries -> entries.remove(sound)), "not those that it lists");
        assertRefused(spoiled(entries -> entries.remove("auscult-pack.json")), "not an Auscult pack");
        assertRefused(spoiled(entries -> rewriteManifest(entries, "\"format\":1", "\"format\":3")), "newer Auscult");
        assertRefused(
                spoiled(entries -> rewriteManifest(entries, "\"bytes\":\\d+", "\"bytes\":99999999999")), "oversized");
        assertRefused(
                spoiled(entries -> rewriteManifest(entries, "\"bytes\":\\d+", "\"bytes\":999999999")),
                "times its size");
        assertRefused(
                spoiled(entries -> {
                    entries.put("../../outside.wav", entries.remove(sound));
                    rewriteManifest(entries, sound, "../../outside.wav");
                }),
                "no pack has an entry");
        assertThat(temp.resolve("outside.wav")).doesNotExist();
    }

    @Test
    void aPackWithAnyOneByteChangedIsRefusedOrSaysTheSame() throws IOException {
        reviewFirstItem(theirs, WHEEZE, CRACKLES);
        Path pack = sendBack();
        merge(pack);
        long revision = revision();
        byte[] whole = Files.readAllBytes(pack);
        int refused = 0;
        for (int place = 0; place < whole.length; place += 3) {
            byte[] changed = whole.clone();
            changed[place] ^= (byte) (1 << place % 8);
            try {
                assertThat(merge(Files.write(temp.resolve("changed.auscultpack"), changed))
                                .unchanged())
                        .isEqualTo(1);
            } catch (Problem expected) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(whole.length / 6);
        assertThat(revision()).isEqualTo(revision);
    }

    @Test
    void workFromBeforeProposalsLearnedStillMerges() {
        reviewFirstItem(theirs, WHEEZE);
        ObjectNode work = new ObjectMapper()
                .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .valueToTree(Pack.workIn(theirs));
        Path file = temp.resolve("older.auscultpack");
        work.get("items").forEach(item -> ((ObjectNode) item).remove(List.of("learning", "changes", "arm", "effort")));
        PackWriter.write(file, WorkPack.KIND, pack -> work);
        assertThat(merge(file).taken()).isEqualTo(1);

        for (String key : List.of("assisted", "rejected")) {
            ObjectNode lacking = work.deepCopy();
            lacking.get("items").forEach(item -> ((ObjectNode) item).remove(key));
            PackWriter.write(file, WorkPack.KIND, pack -> lacking);
            assertThatThrownBy(() -> merge(file)).hasMessageContaining("damaged");
        }
    }

    /** The file is kept as format 1 wrote it, so that a later release cannot stop reading what raters were sent. */
    @Test
    void aPackOfTheFirstFormatOpens() throws URISyntaxException {
        Path kept =
                Path.of(PackFileTest.class.getResource("format-1.auscultpack").toURI());
        try (Study opened = Study.open(Unpack.into(kept, temp, Progress.NONE))) {
            Rater rater =
                    Studies.addRater(opened, opened.read(PackNames::raterOf).orElseThrow());
            List<Worklist.Entry> entries =
                    opened.read(tables -> Worklist.read(tables, rater, null)).entries();
            ReviewSheet sheet = new Reviewing(opened, entries.get(0).recording(), rater, 1, false)
                    .sheet()
                    .orElseThrow();

            assertThat(rater.name()).isEqualTo("Rater A");
            assertThat(entries).extracting(entry -> entry.recording().name()).containsExactly("Item 0001", "Item 0002");
            assertThat(sheet.briefing().protocol())
                    .isEqualTo(new Protocol(Task.BREATHS, List.of("wheeze", "velcro"), "Label each breath."));
            assertThat(sheet.labels())
                    .contains(new LabelStyle(new Label("velcro", Family.CRACKLE), "#aa3377", "Shift+C"));
            assertThat(sheet.briefing().breaths()).isNotEmpty();
            assertThat(sheet.recording().simulated()).isTrue();
            assertThat(CheckStudy.run(opened, Progress.NONE).faults()).isEmpty();
        }
    }
}
