package org.auscult.workflow.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.auscult.model.ChestSite;
import org.junit.jupiter.api.Test;

class SiteProtocolTest {
    @Test
    void everySiteIsReadBackFromTheNameThatTheListShows() {
        for (ChestSite site : ChestSite.values()) {
            assertThat(SiteProtocol.own(ChestSite.titleOf(site.id())).sites()).containsExactly(site.id());
        }
    }

    @Test
    void typedSitesAreKnownByNameAndTheNextOneSkipsThoseDone() {
        SiteProtocol own = SiteProtocol.own(" TRACHEA\r\n\nPosterior left lower\nOver the scar\ntrachea");
        assertThat(own.sites()).containsExactly("trachea", "posterior-left-lower", "Over the scar");
        assertThat(own.next("Over the scar", Set.of("trachea"))).contains("posterior-left-lower");
        assertThat(own.next("trachea", Set.copyOf(own.sites()))).isEmpty();
    }

    @Test
    void theGridHasThePapersCodes() {
        assertThat(SiteProtocol.GRID.sites()).hasSize(13).contains("LBe (left basal, exterior)");
    }
}
