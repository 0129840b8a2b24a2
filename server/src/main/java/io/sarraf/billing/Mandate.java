package io.sarraf.billing;

import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.Language;
import io.sarraf.rail.FailureCode;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A payer's agreement that a merchant may charge them, up to a limit and at a given frequency. */
public record Mandate(
        Tenant tenant, String id, int version, Plan plan, State state, int eventCount, Instant createdAt) {
    private static final int UPCOMING_PERIODS = 12;

    public enum Status {
        PENDING_CONSENT,
        ACTIVE,
        CANCELED
    }

    public enum Canceler {
        MERCHANT,
        PAYER,
        /** The card has expired, or the account is closed or blocked. */
        BANK,
        /** The consent was declined too often, or not given in time. */
        NO_CONSENT,
        CARD_DELETED,
        CUSTOMER_DELETED
    }

    /**
     * What was agreed. It never changes.
     *
     * @param limit the maximum amount of one charge
     * @param cardId a saved card to charge
     * @param payerAlias the alias of an account to charge; without a card or an alias, the payer chooses when they
     *     agree
     * @param api the compatible API that created the mandate
     */
    @WithBuilder
    public record Plan(
            long limit,
            Currency currency,
            Cadence cadence,
            boolean autoCharge,
            long chargeAmount,
            @Nullable String cardId,
            @Nullable String payerAlias,
            @Nullable String customerId,
            @Nullable String customerEmail,
            @Nullable String reference,
            @Nullable String description,
            @Nullable URI returnUrl,
            @Nullable URI webhookUrl,
            @Nullable Language language,
            String metadata,
            @Nullable String api) {}

    /**
     * The part of a mandate that changes.
     *
     * @param consentId the verification in which the payer agrees
     * @param open the charges whose outcome is not known yet
     * @param paidPeriod the latest period that has been paid, or -1
     * @param next the next automatic charge
     */
    public record State(
            String consentId,
            @Nullable Consent consent,
            @Nullable Cancellation cancellation,
            List<Charge> open,
            long paidPeriod,
            @Nullable Scheduled next,
            @Nullable ChargeResult last) {}

    /** @param reference the rail's reference for the consent, which each charge quotes */
    public record Consent(
            Instant at,
            PaymentMethod method,
            @Nullable String cardId,
            String railAccount,
            @Nullable String reference) {}

    public record Cancellation(Instant at, Canceler by) {}

    public record Charge(String paymentId, long period, boolean automatic) {}

    /** @param declines how often this period's charge has been declined already */
    public record Scheduled(long period, int declines, Instant at) {}

    /** @param paymentId null if no payment could be started */
    public record ChargeResult(
            @Nullable String paymentId, @Nullable FailureCode failure) {}

    public Status status() {
        return state.cancellation() != null
                ? Status.CANCELED
                : state.consent() != null ? Status.ACTIVE : Status.PENDING_CONSENT;
    }

    public @Nullable String cardId() {
        return state.consent() != null ? state.consent().cardId() : plan.cardId();
    }

    /** When the next automatic charge is due. Empty while another charge is undecided. */
    public Optional<Instant> nextChargeAt() {
        return Optional.ofNullable(state.next())
                .filter(next -> status() == Status.ACTIVE && state.open().isEmpty())
                .map(Scheduled::at);
    }

    /** The day of the next automatic charge, which may be a retry. An overdue charge is made today. */
    public Optional<LocalDate> nextChargeDay(Instant now) {
        ZoneId zone = plan.cadence().zone();
        return nextChargeAt()
                .map(at -> LocalDate.ofInstant(at, zone))
                .or(() -> upcoming(now).stream().findFirst())
                .map(day -> Collections.max(List.of(day, LocalDate.ofInstant(now, zone))));
    }

    /** The first days of the next periods that are still to be charged. */
    public List<LocalDate> upcoming(Instant now) {
        Cadence cadence = plan.cadence();
        if (!cadence.hasPeriods() || status() == Status.CANCELED) {
            return List.of();
        }
        long taken = Math.max(
                state.paidPeriod(),
                state.open().stream().mapToLong(Charge::period).max().orElse(-1));
        Scheduled next = state.next();
        long first = next != null
                ? next.period() + (next.declines() > 0 ? 1 : 0)
                : plan.autoCharge() ? firstAutomaticPeriod(now) : cadence.firstFrom(now);
        return LongStream.iterate(Math.max(first, taken + 1), period -> period + 1)
                .limit(UPCOMING_PERIODS)
                .mapToObj(cadence::dateOf)
                .toList();
    }

    /** Nothing is charged for a period that began before the mandate was made, or ended before the payer agreed. */
    long firstAutomaticPeriod(Instant agreedAt) {
        return Math.max(plan.cadence().firstFrom(createdAt), plan.cadence().periodAt(agreedAt));
    }
}
