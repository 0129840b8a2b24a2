package io.sarraf.rail;

import java.time.Instant;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** The content of a rail's webhook, after its signature has been checked. */
public sealed interface RailNotification {
    /** This operation's payment has changed. The notification is not trusted for the outcome: an inquiry follows. */
    record PaymentChanged(String operationId) implements RailNotification {}

    /**
     * The current state of a dispute. It may arrive twice, and its closing may arrive before its opening.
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
