package io.sarraf.billing;

import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.platform.tenant.Tenant;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A URL that any number of payers can pay. Each of them gets a payment of their own. */
public record PaymentLink(Tenant tenant, String id, Offer offer, boolean active, Instant createdAt) {
    /**
     * @param amount null if the payer enters it, within the bounds
     * @param terms the terms of each payment, except for the amount and the fee
     */
    public record Offer(@Nullable Long amount, long minAmount, long maxAmount, PaymentTerms terms) {}

    public boolean accepts(long amount) {
        return offer.amount() != null
                ? amount == offer.amount()
                : amount >= offer.minAmount() && amount <= offer.maxAmount();
    }
}
