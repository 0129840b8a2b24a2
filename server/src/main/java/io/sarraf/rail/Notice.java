package io.sarraf.rail;

import java.time.Instant;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** Something that a rail has told us unasked, once its signature has been checked. */
public sealed interface Notice {
    /** There is news of this operation's payment. The notice is not believed: the rail is asked. */
    record News(String operationId) implements Notice {}

    /**
     * A dispute, as it stands. It may be told twice, and its end before its start.
     *
     * @param payment the rail's reference for the payment
     * @param won null while it is open
     */
    record Disputed(
            String payment,
            String reference,
            long amount,
            Currency currency,
            String reason,
            @Nullable Instant dueBy,
            @Nullable Boolean won)
            implements Notice {
        public Disputed {
            payment = RailWords.fit(payment);
            reference = RailWords.fit(reference);
            reason = RailWords.fit(reason);
        }
    }
}
