package io.sarraf.rail;

import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.method.Instrument;
import io.sarraf.vault.Card;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One operation, as a rail needs to know it.
 *
 * @param operationId the rail's idempotency key
 * @param railReference the rail's own reference for this operation, once it has given one
 * @param instrument whole the first time that an attempt is sent; after that only a card, without its CVC, and only
 *     while the attempt is open
 * @param original what a capture, void, refund or reversal acts on
 * @param now by the merchant's clock
 */
@WithBuilder
public record RailRequest(
        Tenant tenant,
        String paymentId,
        String operationId,
        OperationKind kind,
        long amount,
        Currency currency,
        @Nullable String reference,
        @Nullable String description,
        @Nullable String railReference,
        @Nullable Instrument instrument,
        @Nullable Original original,
        Intent intent,
        Checkout checkout,
        Timing timing,
        Instant now) {
    /**
     * @param startedAt when the operation was committed, by the merchant's clock
     * @param left the time until this call's deadline, after which nothing that moves money may be sent
     * @param overdue the outcome is unknown and the deadline has passed, so no node is still sending it
     * @param late receives an answer that arrives after the call has timed out
     */
    public record Timing(Instant startedAt, Supplier<Duration> left, boolean overdue, Consumer<Outcome> late) {}
    /**
     * What an attempt requires besides the money.
     *
     * @param authenticate the rail must not approve a card without 3-D Secure
     * @param startsSeries later payments will quote this one, so the approval must carry a series reference
     */
    public record Intent(
            boolean authenticate,
            boolean startsSeries,
            @Nullable OffSession offSession) {}

    public record Original(
            String operationId,
            OperationKind kind,
            long amount,
            @Nullable String railReference) {}

    /**
     * What a rail needs in order to involve the payer.
     *
     * @param returnUrl where to send the payer back to
     * @param payBy no action should outlast this
     * @param destination the merchant's account that the payment names, if it names one
     */
    public record Checkout(
            String merchantName,
            Supplier<URI> returnUrl,
            Instant payBy,
            MerchantAccounts.@Nullable BankAccount destination) {}

    /** The series reference of the payer's off-session agreement, if this rail account issued it. */
    public Optional<String> seriesAt(String accountId) {
        return Optional.ofNullable(intent.offSession())
                .flatMap(offSession -> OffSession.seriesAt(accountId, offSession.firstReference()));
    }

    /**
     * When an action that the payer is asked for now expires: after this time, or at the payment's deadline if sooner.
     */
    public Instant expiryAfter(Duration lifetime) {
        return Collections.min(List.of(now.plus(lifetime), checkout.payBy()));
    }

    /** Whether the merchant's own 3-D Secure server authenticated the payer. A wallet's cryptogram does not count. */
    public boolean isAuthenticatedElsewhere() {
        return instrument instanceof Instrument.ByCard card && card.isAuthenticated() && card.wallet() == null;
    }

    public @Nullable Card card() {
        return instrument instanceof Instrument.ByCard byCard ? byCard.card() : null;
    }
}
