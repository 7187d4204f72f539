package org.auscult.exchange.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a column goes by.
 *
 * @param meaning by which it is known under a heading that is not listed
 * @param listed where a sheet has several of these, the earliest here is taken
 */
public record KnownHeadings(@Nullable Meaning meaning, List<String> listed) {
    public static KnownHeadings of(@Nullable Meaning meaning, String withCommas) {
        return new KnownHeadings(meaning, List.of(withCommas.split(",", -1)));
    }

    public String first() {
        return listed.get(0);
    }
}
