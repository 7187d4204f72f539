package org.auscult.study;

import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Which automatic backups stay. Days and months without a backup do not count, so a long pause loses none. */
final class Rotation {
    private static final int LATEST = 4;
    private static final int DAYS = 7;
    private static final int MONTHS = 3;

    private Rotation() {}

    /** @param newestFirst backups of any kind */
    static List<Backup> surplus(List<Backup> newestFirst) {
        List<Backup> automatic = newestFirst.stream()
                .filter(backup -> backup.reason() == Backup.Reason.AUTOMATIC)
                .toList();
        List<Backup> surplus = new ArrayList<>(automatic);
        surplus.removeAll(lastOfEach(automatic, time -> time, LATEST));
        surplus.removeAll(lastOfEach(automatic, time -> time.truncatedTo(ChronoUnit.DAYS), DAYS));
        surplus.removeAll(lastOfEach(automatic, time -> YearMonth.from(time.atOffset(ZoneOffset.UTC)), MONTHS));
        return surplus;
    }

    private static List<Backup> lastOfEach(List<Backup> newestFirst, Function<Instant, Object> period, int periods) {
        Map<Object, Backup> last = new LinkedHashMap<>();
        newestFirst.forEach(backup -> last.putIfAbsent(period.apply(backup.madeAt()), backup));
        return last.values().stream().limit(periods).toList();
    }
}
