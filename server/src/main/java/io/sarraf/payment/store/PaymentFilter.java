package io.sarraf.payment.store;

import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.platform.WithBuilder;
import java.time.Instant;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/**
 * The filters of a list of payments. Both ends of the time range are included.
 *
 * @param text an id, a reference, a rail's reference, an email address, or the last four digits of a card or account
 * @param attempted only those that someone has tried to pay
 */
@WithBuilder
public record PaymentFilter(
        @Nullable PaymentStatus status,
        @Nullable String reference,
        @Nullable Long amount,
        @Nullable Currency currency,
        @Nullable String customerId,
        @Nullable String mandateId,
        @Nullable Instant createdFrom,
        @Nullable Instant createdTo,
        boolean attempted,
        @Nullable String text) {
    public static final PaymentFilter ALL =
            PaymentFilterBuilder.builder().attempted(false).build();

    public static PaymentFilter withReference(String reference) {
        return PaymentFilterBuilder.builder()
                .attempted(false)
                .reference(reference)
                .build();
    }

    public static PaymentFilter chargesOf(String mandateId) {
        return PaymentFilterBuilder.builder()
                .attempted(false)
                .mandateId(mandateId)
                .build();
    }
}
