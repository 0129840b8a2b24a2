package io.sarraf.ledger;

import io.sarraf.platform.Ids;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A {@link Posting} as it is stored in the ledger. */
public record LedgerEntry(
        String id,
        Posting.Kind kind,
        Account debit,
        Account credit,
        long amount,
        String currency,
        @Nullable String paymentId,
        @Nullable String operationId,
        Instant createdAt) {
    static final String PREFIX = "le";

    /** The lowest id that an entry made at this instant can have. */
    public static String lowestIdAt(Instant instant) {
        return Ids.lowestAt(PREFIX, instant);
    }
}
