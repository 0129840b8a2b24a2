package io.sarraf.client.http;

import java.time.Duration;
import java.util.stream.Stream;

/**
 * When to ask for a status: briskly at first, then less often, then no more.
 *
 * @param fastWindow for how long the fast interval applies
 */
public record PollSchedule(Duration fastInterval, Duration slowInterval, Duration fastWindow, Duration maxDuration) {
    public PollSchedule {
        if (fastInterval.toMillis() < 1
                || slowInterval.toMillis() < 1
                || fastWindow.isNegative()
                || maxDuration.isNegative()) {
            throw new IllegalArgumentException("Intervals must be at least a millisecond, and durations not negative.");
        }
    }

    /** Every 3 s for 30 s, then every 10 s until five minutes have passed: 37 calls at most. */
    public static PollSchedule standard() {
        return new PollSchedule(
                Duration.ofSeconds(3), Duration.ofSeconds(10), Duration.ofSeconds(30), Duration.ofMinutes(5));
    }

    /** The time of each call, from the start of polling. */
    public Stream<Duration> calls() {
        return Stream.iterate(after(Duration.ZERO), at -> at.compareTo(maxDuration) <= 0, this::after);
    }

    private Duration after(Duration elapsed) {
        return elapsed.plus(elapsed.compareTo(fastWindow) < 0 ? fastInterval : slowInterval);
    }
}
