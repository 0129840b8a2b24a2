package io.sarraf.rail;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A payment that the merchant starts while the payer is not present, under an agreement with them.
 *
 * @param firstReference the {@link Approval#seriesReference} that the rail returned when the payer agreed
 */
public record OffSession(Kind kind, @Nullable String firstReference) {
    public enum Kind {
        SUBSCRIPTION,
        UNSCHEDULED,
        CARD_ON_FILE
    }

    /** A series reference that names the rail account that issued it, because no other account can use it. */
    public static String series(String accountId, String reference) {
        return accountId + ":" + reference;
    }

    public static Optional<String> seriesAt(String accountId, @Nullable String series) {
        return Optional.ofNullable(series)
                .filter(text -> text.startsWith(accountId + ":"))
                .map(text -> text.substring(accountId.length() + 1));
    }
}
