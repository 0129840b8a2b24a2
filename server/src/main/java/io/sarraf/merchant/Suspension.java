package io.sarraf.merchant;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The operator's decision to stop a merchant's payments and payouts.
 *
 * @param reason for the operator's own records; the merchant is not shown it
 */
public record Suspension(Instant at, @Nullable String reason, String by) {
    /** Work that had passed its checks when the merchant was suspended may be stored this much later. */
    public static final Duration GRACE = Duration.ofMinutes(1);
}
