package io.sarraf.billing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/**
 * A mandate's periods, numbered from 0. Each period's local date is counted from the start date, not from the previous
 * period. So 31 January is followed by 28 February and 31 March, and a daylight saving change moves no period.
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

    /** The period that contains this instant. It is negative before the start date. */
    public long periodAt(Instant instant) {
        // A first guess, which a short month can leave one behind.
        long period = unit().between(start, LocalDate.ofInstant(instant, zone)) + 1;
        while (startOf(period).isAfter(instant)) {
            period--;
        }
        // When clocks go back across midnight, the local date goes back too, although the next period has begun.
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
