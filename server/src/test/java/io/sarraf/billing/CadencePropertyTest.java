package io.sarraf.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class CadencePropertyTest {
    @Provide
    Arbitrary<ZoneId> zones() {
        // Most of these change their clocks at midnight.
        return Arbitraries.of(
                        "Africa/Cairo",
                        "Africa/Casablanca",
                        "America/Santiago",
                        "America/Havana",
                        "Asia/Beirut",
                        "Australia/Lord_Howe",
                        "UTC")
                .map(ZoneId::of);
    }

    @Property(tries = 5_000, seed = "1")
    void everyInstantIsInExactlyOnePeriodWhichStartsOnItsLocalDate(
            @ForAll("zones") ZoneId zone,
            @ForAll Cadence.Interval interval,
            @ForAll @IntRange(max = 1_500) int startDay,
            @ForAll @IntRange(max = 400) int period) {
        var cadence = new Cadence(interval, LocalDate.of(2027, 1, 1).plusDays(startDay), zone);
        Instant start = cadence.startOf(period);

        assertThat(LocalDate.ofInstant(start, zone)).isEqualTo(cadence.dateOf(period));
        assertThat(cadence.periodAt(start.minusNanos(1_000))).isEqualTo(period - 1);
        assertThat(IntStream.range(0, 8).mapToLong(i -> cadence.periodAt(start.plus(Duration.ofMinutes(20L * i)))))
                .containsOnly((long) period);
    }

    @Example
    void aYearFrom29FebruaryComesBackToIt() {
        var cadence = new Cadence(Cadence.Interval.YEAR, LocalDate.of(2028, 2, 29), ZoneOffset.UTC);

        assertThat(Stream.of(1, 4).map(cadence::dateOf))
                .containsExactly(LocalDate.of(2029, 2, 28), LocalDate.of(2032, 2, 29));
    }
}
