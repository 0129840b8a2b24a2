package io.sarraf.merchant;

import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Currency;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A business that takes payments through this gateway.
 *
 * @param sandbox whether this is Sandbox Shop, which has no live mode and may send webhooks to loopback
 * @param relaysOtp whether the operator lets it handle its live payers' account numbers and codes
 * @param testClockSeconds how far its test mode runs ahead of real time
 * @param suspension null while it is active
 * @param uniqueReferencesSince since when a reference can be paid only once; null if it can be paid again
 */
@WithBuilder
public record Merchant(
        String id,
        String name,
        boolean sandbox,
        FeeSchedule fees,
        RateLimits rateLimits,
        Branding branding,
        boolean savesCards,
        boolean relaysOtp,
        PayoutPolicy payoutPolicy,
        ZoneId timeZone,
        long testClockSeconds,
        Instant createdAt,
        @Nullable Suspension suspension,
        @Nullable Instant uniqueReferencesSince) {
    public static final String SUSPENDED = "merchant_suspended";

    public enum Status {
        ACTIVE,
        SUSPENDED
    }

    /** A new merchant with the default settings. */
    public static MerchantBuilder withDefaults(String id, String name, Instant now) {
        return MerchantBuilder.builder()
                .id(id)
                .name(name)
                .sandbox(false)
                .fees(FeeSchedule.NONE)
                .rateLimits(RateLimits.DEFAULT)
                .branding(Branding.NONE)
                .savesCards(true)
                .relaysOtp(false)
                .payoutPolicy(PayoutPolicy.NONE)
                .timeZone(ZoneId.of("UTC"))
                .testClockSeconds(0)
                .createdAt(now)
                .builder();
    }

    public Tenant in(Mode mode) {
        return new Tenant(id, mode);
    }

    public Status status() {
        return suspension == null ? Status.ACTIVE : Status.SUSPENDED;
    }

    /** Refuses a new payment of a suspended merchant. A payer may see the message, so it gives no reason. */
    public void requireActive() {
        if (suspension != null) {
            throw new Rejection(
                    Rejection.Kind.FORBIDDEN,
                    SUSPENDED,
                    "The operator has suspended this merchant, so it cannot take payments.");
        }
    }

    /** How far refunds may take the balance below zero. Empty if there is no limit. A suspended merchant may not overdraw. */
    public Optional<Long> overdraftLimit(Currency currency) {
        return suspension != null
                ? Optional.of(0L)
                : Optional.ofNullable(payoutPolicy.overdraftLimit().get(currency.getCurrencyCode()));
    }
}
