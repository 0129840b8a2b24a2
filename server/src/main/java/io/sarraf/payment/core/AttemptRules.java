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

/** The rules for attempts and for the payer's steps. At most one attempt is active: a new one abandons the last. */
final class AttemptRules {
    static final int MAX_DECLINES = 7;

    /** Abandoned attempts count too, because each may have cost a text message. */
    private static final int MAX_ATTEMPTS = 20;

    /** The limit covers all of a payment's attempts. Otherwise each new attempt would allow three more guesses. */
    private static final int MAX_WRONG_CODES = 9;

    /** How many rails one attempt may try. The limit is low because the caller waits for each. */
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
        // The event is emitted only if the rail does not answer within the request.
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

    /**
     * Moves an attempt to the next rail, but only while it is still marked as sent. Once a timer has marked it unknown,
     * an inquiry or a reversal resolves it.
     */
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

    /** @param routes the candidates, of which the first is {@code route} */
    private static void send(
            ChangeDraft draft, Attempt attempt, Instrument instrument, Route route, List<Route> routes) {
        draft.call(
                new Change.Send(draft.addAttempt(route, attempt).id(), instrument, routes.subList(1, routes.size())));
    }

    /** An off-session payment is never authenticated, because no payer is present to answer a challenge. */
    private static boolean mustAuthenticate(PaymentTerms terms, Command.StartAttempt start) {
        boolean wanted = terms.isConsent()
                || terms.checkout().authenticate()
                || start.risk().verdict() == RiskAssessment.Verdict.CHALLENGE;
        return wanted
                && terms.onFile().offSession() == null
                && start.instrument() instanceof Instrument.ByCard card
                && !card.isAuthenticated();
    }

    /** A step that is late, repeated or for an abandoned attempt reaches no rail and changes nothing. */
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
            // This step can move money. So it is committed first, like any operation, and counts even after a crash.
            draft.update(operation
                    .with(new Attempt.Interaction(action, interaction.tries() + 1, interaction.resends(), false))
                    .with(new Progress.Sent(
                            draft.now().plus(operation.route().capabilities().timeout()))));
            draft.moveWithoutEvent(PaymentStatus.PROCESSING);
            draft.call(new Change.SendPayerStep(operation.id(), command.step()));
        }
    }

    /** @param unanswered whether the rail gave no result for the step that the payer has just taken */
    static void awaitPayer(ChangeDraft draft, Operation operation, PayerAction action, boolean unanswered) {
        Attempt.Interaction before = operation.interaction().orElse(new Attempt.Interaction(action, 0, 0, false));
        Operation waiting =
                operation.with(new Attempt.Interaction(action, before.tries(), before.resends(), unanswered));
        if (operation.progress() instanceof Progress.AwaitingPayer) {
            // A new code was sent. An older result that arrives out of order must not shorten the new expiry.
            if (action.expiresAt().isAfter(before.action().expiresAt())) {
                draft.update(waiting);
            }
        } else if (action instanceof PayerAction.EnterCode && before.triesLeft() == 0) {
            OutcomeRules.fail(
                    draft,
                    operation,
                    unanswered ? Failure.NOT_DELIVERED : new Failure(FailureCode.OTP_RETRIES_EXHAUSTED, null));
        } else {
            draft.update(waiting.with(new Progress.AwaitingPayer(InquirySchedule.WAITING.first(draft.now()))));
            draft.moveWithoutEvent(PaymentStatus.REQUIRES_ACTION);
            // After a wrong code there is no event: the merchant already knows that the payer must act.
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

    /** The payer's action or the whole payment has expired. */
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

    /** Stops waiting for the payer. The rail is still polled, in case they pay after all. */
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
