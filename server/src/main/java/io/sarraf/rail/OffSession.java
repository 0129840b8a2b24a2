package io.sarraf.rail;

import java.util.Optional;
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

    /** A series reference that leads back to the rail account that gave it. It means nothing to any other. */
    public static String series(String accountId, String reference) {
        return accountId + ":" + reference;
    }

    public static Optional<String> seriesAt(String accountId, @Nullable String series) {
        return Optional.ofNullable(series)
                .filter(text -> text.startsWith(accountId + ":"))
                .map(text -> text.substring(accountId.length() + 1));
    }
}
