package io.sarraf.billing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/**
 * A mandate's periods, numbered from 0. They are counted in local dates, and each from the start and not from the one
 * before: so 31 January is followed by 28 February and 31 March, and a change of the clocks moves no period.
 */
public record Cadence(Interval interval, LocalDate start, ZoneId zone) {
    public enum Interval {
        DAY,
        WEEK,
        MONTH,
        YEAR,
        /** No periods: any number of charges, each within the limit. */
        ON_DEMAND
    }

    public boolean hasPeriods() {
        return interval != Interval.ON_DEMAND;
    }

    public LocalDate dateOf(long period) {
        return start.plus(period, unit());
    }

    /** The first instant of the period's first day, whether midnight was skipped or came twice. */
    public Instant startOf(long period) {
        return dateOf(period).atStartOfDay(zone).toInstant();
    }

    /** Negative before the start. */
    public long periodAt(Instant instant) {
        // A first guess, which a short month can leave one behind.
        long period = unit().between(start, LocalDate.ofInstant(instant, zone)) + 1;
        while (startOf(period).isAfter(instant)) {
            period--;
        }
        // Where the clocks go back over midnight, the date goes back with them, but the period has begun.
        return startOf(period + 1).isAfter(instant) ? period : period + 1;
    }

    /** The first period that starts on that instant's date or later. */
    long firstFrom(Instant instant) {
        long current = periodAt(instant);
        return Math.max(0, dateOf(current).isBefore(LocalDate.ofInstant(instant, zone)) ? current + 1 : current);
    }

    private ChronoUnit unit() {
        return switch (interval) {
            case DAY, ON_DEMAND -> ChronoUnit.DAYS;
            case WEEK -> ChronoUnit.WEEKS;
            case MONTH -> ChronoUnit.MONTHS;
            case YEAR -> ChronoUnit.YEARS;
        };
    }
}
