package org.auscult.study;

import com.fasterxml.jackson.core.type.TypeReference;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.model.Band;
import org.auscult.model.Crackle;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Scope;
import org.auscult.model.Span;
import org.auscult.model.Track;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jspecify.annotations.Nullable;

/** How a finding is laid out in any table that holds one. */
final class FindingColumns {
    static final String NAMES = "label, family, start_us, end_us, low_hz, high_hz, scope, crackles, tracks";
    static final String VALUES = ":label, :family, :start, :end, :low, :high, :scope, :crackles, :tracks";

    private FindingColumns() {}

    /** A crackle is stored as {@code [onset, crossing...]}, a track as {@code [[time, Hz]...]}. */
    static <S extends SqlStatement<S>> S bind(S statement, Finding finding) {
        Band band = finding.band();
        List<List<Long>> crackles = finding.crackles().stream()
                .map(crackle -> Stream.concat(Stream.of(crackle.onsetMicros()), crackle.crossingsMicros().stream())
                        .toList())
                .toList();
        List<List<List<Number>>> tracks = finding.tracks().stream()
                .map(track -> track.points().stream()
                        .map(point -> List.<Number>of(point.micros(), point.hz()))
                        .toList())
                .toList();
        return statement
                .bind("label", finding.label().name())
                .bind("family", finding.family().id())
                .bind("start", finding.span().startMicros())
                .bind("end", finding.span().endMicros())
                .bind("low", band == null ? null : (Double) band.lowHz())
                .bind("high", band == null ? null : (Double) band.highHz())
                .bind("scope", finding.scope().id())
                .bind("crackles", crackles.isEmpty() ? null : Json.write(crackles))
                .bind("tracks", tracks.isEmpty() ? null : Json.write(tracks));
    }

    static Finding read(ResultSet row) throws SQLException {
        Double lowHz = Columns.doubleOrNull(row, "low_hz");
        return new Finding(
                new Label(row.getString("label"), Columns.named(row, "family", Family.class)),
                new Span(row.getLong("start_us"), row.getLong("end_us")),
                lowHz == null ? null : new Band(lowHz, row.getDouble("high_hz")),
                Columns.named(row, "scope", Scope.class),
                crackles(row.getString("crackles")),
                tracks(row.getString("tracks")));
    }

    private static List<Crackle> crackles(@Nullable String json) {
        if (json == null) {
            return List.of();
        }
        return Json.read(json, new TypeReference<List<List<Long>>>() {}).stream()
                .map(times -> new Crackle(times.get(0), times.subList(1, times.size())))
                .toList();
    }

    private static List<Track> tracks(@Nullable String json) {
        if (json == null) {
            return List.of();
        }
        return Json.read(json, new TypeReference<List<List<double[]>>>() {}).stream()
                .map(points -> new Track(points.stream()
                        .map(point -> new Track.Point((long) point[0], point[1]))
                        .toList()))
                .toList();
    }
}
