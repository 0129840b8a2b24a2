package io.sarraf.web.page;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is being paid for, as the top of a page shows it.
 *
 * @param amount null until the payer has entered it
 * @param qualifier for a mandate, how often it may be charged
 */
public record OrderSummary(
        @Nullable String amount,
        @Nullable String qualifier,
        @Nullable String description,
        @Nullable Countdown timeLeft) {
    /** The page counts down seconds and does not compare times, so it is correct on a phone whose clock is wrong. */
    public record Countdown(long seconds, Instant until) {
        public static Countdown of(Instant now, Instant until) {
            return new Countdown(Math.max(0, Duration.between(now, until).toSeconds()), until);
        }
    }
}
