package io.sarraf.web.page;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is being paid for, as the top of a page shows it.
 *
 * @param amount null while the payer has yet to enter it
 * @param qualifier how often, for a mandate
 */
public record OrderSummary(
        @Nullable String amount,
        @Nullable String qualifier,
        @Nullable String description,
        @Nullable Countdown timeLeft) {
    /** Counted in seconds and not to a time of day, so that a phone whose clock is wrong shows it right. */
    public record Countdown(long seconds, Instant until) {
        public static Countdown of(Instant now, Instant until) {
            return new Countdown(Math.max(0, Duration.between(now, until).toSeconds()), until);
        }
    }
}
