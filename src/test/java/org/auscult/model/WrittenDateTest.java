package org.auscult.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenDateTest {
    private static final Map<String, DateOrder> OPEN_FORMS = Map.of(
            "dd.MM.uuuu",
            DateOrder.DMY,
            "d-M-uu",
            DateOrder.DMY,
            "M/d/uuuu",
            DateOrder.MDY,
            "MM_dd_uu",
            DateOrder.MDY,
            "uu-MM-dd",
            DateOrder.YMD);

    @Provide
    Arbitrary<LocalDate> dates() {
        return Arbitraries.integers().between(0, 25_000).map(LocalDate.of(1975, 1, 1)::plusDays);
    }

    private static String written(LocalDate date, String form) {
        return DateTimeFormatter.ofPattern(form, Locale.ENGLISH).format(date);
    }

    @Property(tries = 200, seed = "1")
    void aDateWithItsYearFirstOrItsMonthInWordsNeedsNoOrder(@ForAll("dates") LocalDate date) {
        for (String form : List.of(
                "uuuu-MM-dd", "uuuu_M_d", "uuuuMMdd", "d MMM uuuu", "ddMMMuuuu", "MMMM d, uuuu", "uuuu-MMM-dd")) {
            for (String name : List.of("%s", "Visit 2 %s", "48213_%s_L base")) {
                assertThat(Visit.named(name.formatted(written(date, form))).date())
                        .as(form + name)
                        .isEqualTo(date);
            }
        }
    }

    @Property(tries = 200, seed = "1")
    void aSetOfDatesIsReadRightlyOrLeftOpenAndAnAnswerSettlesIt(
            @ForAll @Size(min = 1, max = 4) List<@From("dates") LocalDate> dates) {
        OPEN_FORMS.forEach((form, order) -> {
            Set<DateOrder> told = WrittenDate.ordersOf(
                    dates.stream().map(date -> written(date, form)).toList());
            assertThat(told).contains(order);
            for (LocalDate date : dates) {
                Visit visit = Visit.named(written(date, form), told);
                assertThat(visit.isInDoubt() || date.equals(visit.date()))
                        .as(visit.toString())
                        .isTrue();
                assertThat(Visit.named(visit.name(), Set.of(order)).date()).isEqualTo(date);
            }
        });
    }

    @Property(tries = 500, seed = "1")
    void anyNameIsKeptAsTypedAndSortsConsistently(
            @ForAll @Chars({'0', '1', '2', '9', '-', '.', ' ', 'a', 'A'}) @StringLength(max = 12) String one,
            @ForAll @Chars({'0', '1', '2', '9', '-', '.', ' ', 'a', 'A'}) @StringLength(max = 12) String two,
            @ForAll @Chars({'0', '1', '2', '9', '-', '.', ' ', 'a', 'A'}) @StringLength(max = 12) String three) {
        List<Visit> sorted =
                Stream.of(one, two, three).map(Visit::named).sorted().toList();
        assertThat(sorted).extracting(Visit::name).containsExactlyInAnyOrder(one, two, three);
        assertThat(sorted.get(0).compareTo(sorted.get(2))).isNotPositive();
        assertThat(sorted.get(2).compareTo(sorted.get(0)) == 0).isEqualTo(one.equals(two) && two.equals(three));
    }

    @Test
    void oneDayAboveTwelveTellsForTheWholeSetUnlessAnotherContradictsIt() {
        assertThat(WrittenDate.ordersOf(List.of("03-04-2026", "14-09-2026", "baseline")))
                .containsExactly(DateOrder.DMY);
        assertThat(Visit.named("03-04-2026", WrittenDate.ordersOf(List.of("14-09-2026", "09-14-2026")))
                        .isInDoubt())
                .isTrue();
    }

    @Test
    void codesAndImpossibleDaysAreNoDates() {
        assertThat(Stream.of(
                                "48213",
                                "2b3",
                                "age 14.7",
                                "40638274",
                                "2026-02-30",
                                "31.31.2026",
                                "P20260914",
                                "visit 10 of 12")
                        .flatMap(name -> WrittenDate.in(name).stream()))
                .isEmpty();
    }

    @Test
    void visitsSortByDateAndThenByTheirNumbers() {
        List<String> names = List.of("28.12.2025", "2 Mar 2026", "14.09.2026", "visit 2", "Visit 10", "");
        assertThat(names.stream().sorted().map(Visit::named).sorted().map(Visit::name))
                .containsExactlyElementsOf(names);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pre-bronchodilator,post-bronchodilator",
                "Before,After salbutamol",
                "preBD,postBD",
                "PREOP,POSTOP",
                "admission,day 2,day 10,discharge",
                "baseline,6 weeks,follow-up 2,follow-up 10,final",
                "day 1 pre,day 1 post,day 2 pre,day 2 post",
                "2026-03-02 before,2026-03-02 after,2026-03-03 before",
                "clinic,posture,PRESSURE,ward"
            })
    void visitsSortByTheirWordsOfTime(String inOrder) {
        List<String> names = List.of(inOrder.split(","));
        assertThat(names.stream().sorted().map(Visit::named).sorted().map(Visit::name))
                .containsExactlyElementsOf(names);
    }
}
