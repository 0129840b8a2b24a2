package io.sarraf.payment.core;

import static java.util.Objects.requireNonNull;

import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.Route;
import io.sarraf.rail.method.Instrument;
import io.sarraf.risk.RiskAssessment;
import io.sarraf.webhook.EventType;
import java.util.List;

/** Attempts to pay, and the payer's part in them. At most one is live: starting another gives up the one before. */
final class AttemptRules {
    static final int MAX_DECLINES = 7;

    /** Counts those that the payer walked away from too, each of which may have cost a text message. */
    private static final int MAX_ATTEMPTS = 20;

    /** Over all of a payment's attempts, or starting again would give a guesser three more tries each time. */
    private static final int MAX_WRONG_CODES = 9;

    /** That one attempt may go through, since the caller waits for each. */
    private static final int MAX_RAILS = 4;

    private AttemptRules() {}

    /** Stores a payment for the payer to pay. */
    static void open(ChangeDraft draft) {
        draft.emit(EventType.PAYMENT_CREATED);
        if (draft.payment().terms().checkout().idleStatus() == PaymentStatus.REQUIRES_ACTION) {
            draft.moveTo(PaymentStatus.REQUIRES_ACTION, EventType.PAYMENT_REQUIRES_ACTION);
        }
    }

    static void start(ChangeDraft draft, Command.StartAttempt start) {
        Payment payment = draft.payment();
        var attempt = new Attempt(
                start.method(), start.risk(), mustAuthenticate(payment.terms(), start), start.payerForm(), null, null);
        if (payment.attempts().stream().anyMatch(earlier -> isSameForm(requireNonNull(earlier.attempt()), attempt))) {
            return;
        }
        payment.terms().requireAllows(start.instrument().type());
        if (!payment.isPayableAt(draft.now())) {
            throw Rejection.conflict(
                    "invalid_state",
                    "The payment's status is " + EnumNames.of(payment.status()) + ", so it cannot be paid now.");
        }
        if (payment.attempts().size() >= MAX_ATTEMPTS) {
            throw Rejection.conflict(
                    "too_many_operations", "A payment can have at most " + MAX_ATTEMPTS + " attempts.");
        }
        if (start.instrument() instanceof Instrument.ByAccount && wrongCodes(payment) >= MAX_WRONG_CODES) {
            throw Rejection.conflict("too_many_operations", "Too many wrong codes have been given for this payment.");
        }
        abandon(draft);
        // Announced only if the rail's answer does not come within the request.
        draft.moveWithoutEvent(PaymentStatus.PROCESSING);
        draft.keepCard(start.card());
        Route preferred = start.routes().getFirst();
        List<Route> capable = start.routes().stream()
                .filter(route -> !attempt.authenticate() || route.capabilities().authenticates())
                .limit(MAX_RAILS)
                .toList();
        if (start.risk().verdict() == RiskAssessment.Verdict.DECLINE) {
            OutcomeRules.fail(
                    draft, draft.addAttempt(preferred, attempt), new Failure(FailureCode.FRAUD_REJECTED, null));
        } else if (capable.isEmpty()) {
            OutcomeRules.fail(
                    draft, draft.addAttempt(preferred, attempt), new Failure(FailureCode.AUTHENTICATION_FAILED, null));
        } else {
            Route first = capable.getFirst();
            send(
                    draft,
                    attempt,
                    start.instrument(),
                    first.equals(preferred) ? first : first.withReasonPrefix("The rails before it have no 3-D Secure."),
                    capable);
        }
    }

    /** Only while the attempt is still ours to end. Once a timer has called it unknown, it is asked after or reversed. */
    static void reroute(ChangeDraft draft, Operation unsent, Command.Reroute reroute) {
        if (unsent.progress() instanceof Progress.Sent && unsent.interaction().isEmpty()) {
            draft.update(unsent.with(new Progress.Failed(draft.now(), Failure.NOT_DELIVERED)));
            send(
                    draft,
                    requireNonNull(unsent.attempt()),
                    reroute.instrument(),
                    reroute.routes()
                            .getFirst()
                            .withReasonPrefix("The rail before it could not be reached, and was sent nothing."),
                    reroute.routes());
        }
    }

    /** @param routes the first of which is {@code route} */
    private static void send(
            ChangeDraft draft, Attempt attempt, Instrument instrument, Route route, List<Route> routes) {
        draft.call(
                new Change.Send(draft.addAttempt(route, attempt).id(), instrument, routes.subList(1, routes.size())));
    }

    /** Never off session, where there is nobody to challenge. */
    private static boolean mustAuthenticate(PaymentTerms terms, Command.StartAttempt start) {
        boolean wanted = terms.isConsent()
                || terms.checkout().authenticate()
                || start.risk().verdict() == RiskAssessment.Verdict.CHALLENGE;
        return wanted
                && terms.onFile().offSession() == null
                && start.instrument() instanceof Instrument.ByCard card
                && !card.isAuthenticated();
    }

    /** A step that comes too late, twice, or for an attempt that was given up reaches no rail and changes nothing. */
    static void submitPayerStep(ChangeDraft draft, Operation operation, Command.SubmitPayerStep command) {
        if (operation
                        .awaitedAction()
                        .filter(action -> draft.now().isBefore(action.expiresAt()))
                        .isEmpty()
                || draft.payment().isPastDeadline(draft.now())) {
            return;
        }
        Attempt.Interaction interaction = operation.interaction().orElseThrow();
        PayerAction action = interaction.action();
        boolean fits = command.step() instanceof PayerStep.Returned
                ? action instanceof PayerAction.ThreeDSecure || action instanceof PayerAction.ApproveInApp
                : action instanceof PayerAction.EnterCode;
        if (!fits || command.stepNumber() != interaction.stepNumber()) {
            return;
        }
        if (command.step() instanceof PayerStep.NewCode) {
            if (interaction.resendsLeft() > 0) {
                draft.update(operation.with(
                        new Attempt.Interaction(action, interaction.tries(), interaction.resends() + 1, false)));
                draft.call(new Change.SendPayerStep(operation.id(), command.step()));
            }
        } else if (interaction.triesLeft() > 0) {
            // This step can move the money, so it is written first like any operation, and counted even if we crash.
            draft.update(operation
                    .with(new Attempt.Interaction(action, interaction.tries() + 1, interaction.resends(), false))
                    .with(new Progress.Sent(
                            draft.now().plus(operation.route().capabilities().timeout()))));
            draft.moveWithoutEvent(PaymentStatus.PROCESSING);
            draft.call(new Change.SendPayerStep(operation.id(), command.step()));
        }
    }

    /** @param unanswered whether a step that the payer has just taken got no verdict */
    static void awaitPayer(ChangeDraft draft, Operation operation, PayerAction action, boolean unanswered) {
        Attempt.Interaction before = operation.interaction().orElse(new Attempt.Interaction(action, 0, 0, false));
        Operation asking =
                operation.with(new Attempt.Interaction(action, before.tries(), before.resends(), unanswered));
        if (operation.progress() instanceof Progress.AwaitingPayer) {
            // A new code. An older word, overtaken on the way, must not take the longer life back.
            if (action.expiresAt().isAfter(before.action().expiresAt())) {
                draft.update(asking);
            }
        } else if (action instanceof PayerAction.EnterCode && before.triesLeft() == 0) {
            OutcomeRules.fail(
                    draft,
                    operation,
                    unanswered ? Failure.NOT_DELIVERED : new Failure(FailureCode.OTP_RETRIES_EXHAUSTED, null));
        } else {
            draft.update(asking.with(new Progress.AwaitingPayer(InquirySchedule.WAITING.first(draft.now()))));
            draft.moveWithoutEvent(PaymentStatus.REQUIRES_ACTION);
            // After a wrong code the merchant already knows that the payer is being waited for.
            if (operation.interaction().isEmpty() || operation.progress() instanceof Progress.Unknown) {
                draft.emit(EventType.PAYMENT_REQUIRES_ACTION);
            }
        }
    }

    /** Called once the attempt is marked as failed. */
    static void failed(ChangeDraft draft, Failure failure) {
        Payment payment = draft.payment();

        if (payment.terms().checkout().mayRetryAfter(failure) && payment.declinesLeft() > 0) {
            allowAnotherAttempt(draft);
        } else {
            draft.moveTo(PaymentStatus.FAILED, EventType.PAYMENT_FAILED);
        }
    }

    /** The payer's action has run out, or the payment has. */
    static void expire(ChangeDraft draft) {
        abandon(draft);
        Payment payment = draft.payment();
        if (payment.status().isUndecided()
                && payment.terms().checkout().start() == CheckoutOptions.Start.CHECKOUT
                && !payment.isPastDeadline(draft.now())) {
            allowAnotherAttempt(draft);
        } else {
            draft.moveTo(PaymentStatus.EXPIRED, EventType.PAYMENT_EXPIRED);
        }
    }

    /** Stops waiting for the payer. The rail is still watched, in case they pay after all. */
    static void abandon(ChangeDraft draft) {
        draft.payment().attempt().ifPresent(attempt -> {
            if (attempt.progress() instanceof Progress.AwaitingPayer(Progress.Poll poll)) {
                PayerAction action = attempt.awaitedAction().orElseThrow();
                FailureCode code = switch (action) {
                    case PayerAction.Scan scan -> FailureCode.QR_EXPIRED;
                    case PayerAction.EnterCode enterCode -> FailureCode.OTP_TIMEOUT;
                    default -> FailureCode.SESSION_TIMEOUT;
                };
                draft.update(attempt.with(new Progress.Abandoned(new Failure(code, null), action.expiresAt(), poll)));
            }
        });
    }

    private static void allowAnotherAttempt(ChangeDraft draft) {
        PaymentStatus idle = draft.payment().terms().checkout().idleStatus();
        if (draft.payment().status() != idle) {
            draft.moveWithoutEvent(idle);
        }
        draft.emit(EventType.PAYMENT_ATTEMPT_FAILED);
    }

    private static int wrongCodes(Payment payment) {
        return payment.attempts().stream()
                .filter(attempt -> attempt.failure()
                        .map(failure ->
                                failure.code().isTimeout() || failure.code() == FailureCode.OTP_RETRIES_EXHAUSTED)
                        .orElse(true))
                .flatMap(attempt -> attempt.interaction().stream())
                .filter(interaction -> interaction.action() instanceof PayerAction.EnterCode)
                .mapToInt(Attempt.Interaction::tries)
                .sum();
    }

    private static boolean isSameForm(Attempt earlier, Attempt attempt) {
        return attempt.payerForm() != null
                && attempt.payerForm().equals(earlier.payerForm())
                && attempt.method().equals(earlier.method());
    }
}
