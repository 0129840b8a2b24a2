package io.sarraf.billing;

import static java.util.Objects.requireNonNull;

import io.sarraf.billing.Mandate.State;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.FailureCode;
import io.sarraf.webhook.EventType;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules for changing a mandate. Like the payment core, they only decide and do no I/O. */
final class MandateRules {
    /** The delays between retries of a softly declined charge. The retries fall 1, 3 and 7 days after the first try. */
    private static final List<Duration> RETRY_DELAYS =
            List.of(Duration.ofDays(1), Duration.ofDays(2), Duration.ofDays(4));

    private static final Set<FailureCode> SOFT_DECLINES = Set.of(
            FailureCode.INSUFFICIENT_FUNDS,
            FailureCode.LIMIT_EXCEEDED,
            FailureCode.BANK_DECLINED,
            FailureCode.PROCESSING_ERROR,
            FailureCode.RAIL_UNAVAILABLE,
            FailureCode.UNKNOWN);
    private static final Set<FailureCode> PERMANENT_DECLINES =
            Set.of(FailureCode.EXPIRED_CARD, FailureCode.ACCOUNT_BLOCKED, FailureCode.INVALID_ACCOUNT);
    private static final int MAX_OPEN = 100;

    /** A mandate's next state, and the events that announce it. */
    record Transition(Mandate mandate, List<EventType> events) {}

    private MandateRules() {}

    static Mandate propose(Tenant tenant, String id, Mandate.Plan plan, String consentId, Instant now) {
        return new Mandate(tenant, id, 1, plan, new State(consentId, null, null, List.of(), -1, null, null), 1, now);
    }

    static Transition cancel(Mandate mandate, Mandate.Canceler by, Instant now) {
        if (mandate.status() == Mandate.Status.CANCELED) {
            throw Rejection.conflict("invalid_state", "The mandate is already canceled.");
        }
        return transition(
                mandate,
                previous -> new State(
                        previous.consentId(),
                        previous.consent(),
                        new Mandate.Cancellation(now, by),
                        previous.open(),
                        previous.paidPeriod(),
                        null,
                        previous.last()),
                EventType.MANDATE_CANCELED);
    }

    /** @param verification the consent payment, which must have succeeded or ended */
    static Transition recordConsent(Mandate mandate, Payment verification, Instant now) {
        if (verification.status() != PaymentStatus.VERIFIED) {
            return cancel(
                    mandate,
                    verification.status() == PaymentStatus.CANCELED
                            ? Mandate.Canceler.PAYER
                            : Mandate.Canceler.NO_CONSENT,
                    now);
        }
        Operation attempt = verification.attempt().orElseThrow();
        Instant at = attempt.succeededAt().orElseThrow();
        var consent = new Mandate.Consent(
                at,
                requireNonNull(attempt.attempt()).method(),
                verification.savedCardId().orElse(null),
                attempt.route().account(),
                verification.seriesReference().orElse(null));
        Mandate.Scheduled first =
                mandate.plan().autoCharge() ? schedule(mandate, mandate.firstAutomaticPeriod(at)) : null;
        return transition(
                mandate,
                previous -> new State(previous.consentId(), consent, null, List.of(), -1, first, null),
                EventType.MANDATE_ACTIVATED);
    }

    /** Refuses a charge that is above the limit, or that comes more often than the payer agreed. */
    static void requireChargeable(Mandate mandate, long period, boolean automatic, long amount) {
        Cadence cadence = mandate.plan().cadence();
        State state = mandate.state();
        if (mandate.status() != Mandate.Status.ACTIVE) {
            throw Rejection.conflict(
                    "invalid_state",
                    "The mandate's status is " + EnumNames.of(mandate.status()) + ", so it cannot be charged.");
        }
        if (amount > mandate.plan().limit()) {
            throw new Rejection(
                    Rejection.Kind.CONFLICT,
                    "amount_too_high",
                    "The payer agreed to at most " + mandate.plan().limit() + " a charge.",
                    "amount");
        }
        if (period < 0) {
            throw Rejection.conflict("mandate_not_started", "The mandate starts on " + cadence.start() + ".");
        }
        if (cadence.hasPeriods()
                && (period <= state.paidPeriod() || state.open().stream().anyMatch(open -> open.period() == period))) {
            throw Rejection.conflict(
                    "period_already_charged",
                    "This period has been charged. The next starts on " + cadence.dateOf(period + 1) + ".");
        }
        if (!automatic && firstUntried(state) < period) {
            throw Rejection.conflict(
                    "earlier_charges_due",
                    "Automatic charges for earlier periods are still being made. Try again after them.");
        }
        if (state.open().size() >= MAX_OPEN) {
            throw Rejection.conflict("too_many_operations", MAX_OPEN + " charges of this mandate are still undecided.");
        }
    }

    /** Reserves its period for a charge that has passed {@link #requireChargeable}. */
    static Transition addCharge(Mandate mandate, Mandate.Charge charge) {
        List<Mandate.Charge> open = Stream.concat(mandate.state().open().stream(), Stream.of(charge))
                .toList();
        return transition(
                mandate,
                previous -> new State(
                        previous.consentId(),
                        previous.consent(),
                        null,
                        open,
                        previous.paidPeriod(),
                        previous.next(),
                        previous.last()));
    }

    /** Drops a retry whose period ended before the retry could be made. */
    static Optional<Transition> lapse(Mandate mandate, Instant now) {
        return Optional.ofNullable(mandate.state().next())
                .filter(next -> next.declines() > 0
                        && next.period() < mandate.plan().cadence().periodAt(now))
                .map(next -> skipTo(mandate, next.period() + 1));
    }

    /** Schedules the next automatic charge for this period. Earlier periods are not charged. */
    static Transition skipTo(Mandate mandate, long period) {
        return transition(
                mandate,
                previous -> new State(
                        previous.consentId(),
                        previous.consent(),
                        previous.cancellation(),
                        previous.open(),
                        previous.paidPeriod(),
                        schedule(mandate, period),
                        previous.last()));
    }

    /** Records a charge's result. After a decline, the period can be charged again. */
    static Transition settle(Mandate mandate, Mandate.Charge charge, Mandate.ChargeResult outcome, Instant now) {
        FailureCode failure = outcome.failure();
        List<Mandate.Charge> open = mandate.state().open().stream()
                .filter(other -> !other.equals(charge))
                .toList();
        Transition settled = transition(
                mandate,
                previous -> new State(
                        previous.consentId(),
                        previous.consent(),
                        previous.cancellation(),
                        open,
                        failure == null ? Math.max(previous.paidPeriod(), charge.period()) : previous.paidPeriod(),
                        nextScheduledAfter(mandate, charge, failure, now),
                        outcome),
                failure == null ? EventType.MANDATE_CHARGE_SUCCEEDED : EventType.MANDATE_CHARGE_FAILED);
        if (failure == null || !PERMANENT_DECLINES.contains(failure) || mandate.status() == Mandate.Status.CANCELED) {
            return settled;
        }
        Mandate canceled = cancel(settled.mandate(), Mandate.Canceler.BANK, now).mandate();
        return transition(
                mandate, previous -> canceled.state(), EventType.MANDATE_CHARGE_FAILED, EventType.MANDATE_CANCELED);
    }

    private static Mandate.@Nullable Scheduled nextScheduledAfter(
            Mandate mandate, Mandate.Charge charge, @Nullable FailureCode failure, Instant now) {
        Mandate.Scheduled next = mandate.state().next();
        if (next == null || charge.period() < next.period() || (failure != null && !charge.automatic())) {
            return next;
        }
        Mandate.Scheduled following = schedule(mandate, charge.period() + 1);
        if (failure == null || !SOFT_DECLINES.contains(failure) || next.declines() >= RETRY_DELAYS.size()) {
            return following;
        }
        // A retry never runs into the next period, or the payer would be charged twice in it.
        Instant retryAt = now.plus(RETRY_DELAYS.get(next.declines()));
        return retryAt.isBefore(following.at())
                ? new Mandate.Scheduled(next.period(), next.declines() + 1, retryAt)
                : following;
    }

    /** The first period whose automatic charge has not been tried. Paying a later period would skip it. */
    private static long firstUntried(State state) {
        Mandate.Scheduled next = state.next();
        if (next == null) {
            return Long.MAX_VALUE;
        }
        boolean tried = next.declines() > 0 || state.open().stream().anyMatch(open -> open.period() == next.period());
        return next.period() + (tried ? 1 : 0);
    }

    private static Mandate.Scheduled schedule(Mandate mandate, long period) {
        return new Mandate.Scheduled(period, 0, mandate.plan().cadence().startOf(period));
    }

    private static Transition transition(Mandate mandate, UnaryOperator<State> change, EventType... events) {
        return new Transition(
                new Mandate(
                        mandate.tenant(),
                        mandate.id(),
                        mandate.version() + 1,
                        mandate.plan(),
                        change.apply(mandate.state()),
                        mandate.eventCount() + events.length,
                        mandate.createdAt()),
                List.of(events));
    }
}
