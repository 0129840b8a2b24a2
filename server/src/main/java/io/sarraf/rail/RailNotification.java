package io.sarraf.rail;

import java.time.Instant;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** Something that a rail has told us unasked, once its signature has been checked. */
public sealed interface RailNotification {
    /** There is news of this operation's payment. The notice is not believed: the rail is asked. */
    record PaymentChanged(String operationId) implements RailNotification {}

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
            implements RailNotification {
        public Disputed {
            payment = RailText.sanitize(payment);
            reference = RailText.sanitize(reference);
            reason = RailText.sanitize(reason);
        }
    }
}
