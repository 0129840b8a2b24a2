package io.sarraf.rail;

import org.jspecify.annotations.Nullable;

/**
 * A payment that the merchant makes while the payer is away, under an agreement with them.
 *
 * @param firstReference what the rail said when the payer was there to agree: {@link Approval#seriesReference}
 */
public record OffSession(Kind kind, @Nullable String firstReference) {
    public enum Kind {
        SUBSCRIPTION,
        UNSCHEDULED,
        CARD_ON_FILE
    }
}
