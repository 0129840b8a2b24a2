package io.sarraf.payment.core;

import static java.util.Objects.requireNonNull;

import io.sarraf.platform.Rejection;
import io.sarraf.platform.text.Names;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.Instrument;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.Route;
import io.sarraf.risk.Assessment;
import io.sarraf.webhook.EventType;
import java.util.List;

/** Attempts to pay, and the payer's part in them. At most one is live: starting another gives up the one before. */
final class Attempts {
    static final int MOST_DECLINES = 7;

    /** Counts those that the payer walked away from too, each of which may have cost a text message. */
    private static final int MOST_ATTEMPTS = 20;

    /** Over all of a payment's attempts, or starting again would give a guesser three more tries each time. */
    private static final int MOST_WRONG_CODES = 9;

    /** That one attempt may go through, since the caller waits for each. */
    private static final int MOST_RAILS = 4;

    private Attempts() {}

    /** Stores a payment for the payer to pay. */
    static void open(Draft draft) {
        draft.announce(EventType.PAYMENT_CREATED);
        if (draft.payment().terms().journey().idleStatus() == PaymentStatus.REQUIRES_ACTION) {
            draft.moveTo(PaymentStatus.REQUIRES_ACTION, EventType.PAYMENT_REQUIRES_ACTION);
        }
    }

    static void start(Draft draft, Command.Pay pay) {
        Payment payment = draft.payment();
        var attempt =
                new Attempt(pay.method(), pay.risk(), mustAuthenticate(payment.terms(), pay), pay.visit(), null, null);
        if (payment.attempts().stream().anyMatch(earlier -> isSameForm(requireNonNull(earlier.attempt()), attempt))) {
            return;
        }
        payment.terms().requireAllows(pay.instrument().type());
        if (!payment.isPayableAt(draft.now())) {
            throw Rejection.conflict(
                    "invalid_state",
                    "The payment's status is " + Names.of(payment.status()) + ", so it cannot be paid now.");
        }
        if (payment.attempts().size() >= MOST_ATTEMPTS) {
            throw Rejection.conflict(
                    "too_many_operations", "A payment can have at most " + MOST_ATTEMPTS + " attempts.");
        }
        if (pay.instrument() instanceof Instrument.ByAccount && wrongCodes(payment) >= MOST_WRONG_CODES) {
            throw Rejection.conflict("too_many_operations", "Too many wrong codes have been given for this payment.");
        }
        abandon(draft);
        // Announced only if the rail's answer does not come within the request.
        draft.moveQuietlyTo(PaymentStatus.PROCESSING);
        draft.keep(pay.card());
        Route preferred = pay.routes().getFirst();
        List<Route> able = pay.routes().stream()
                .filter(route -> !attempt.authenticate() || route.can().authenticates())
                .limit(MOST_RAILS)
                .toList();
        if (pay.risk().verdict() == Assessment.Verdict.DECLINE) {
            Outcomes.fail(draft, draft.addAttempt(preferred, attempt), new Failure(FailureCode.FRAUD_REJECTED, null));
        } else if (able.isEmpty()) {
            Outcomes.fail(
                    draft, draft.addAttempt(preferred, attempt), new Failure(FailureCode.AUTHENTICATION_FAILED, null));
        } else {
            Route first = able.getFirst();
            send(
                    draft,
                    attempt,
                    pay.instrument(),
                    first.equals(preferred) ? first : first.after("The rails before it have no 3-D Secure."),
                    able);
        }
    }

    /** Only while the attempt is still ours to end. Once a timer has called it unknown, it is asked after or reversed. */
    static void reroute(Draft draft, Operation unsent, Command.Reroute reroute) {
        if (unsent.progress() instanceof Progress.Sent && unsent.dialogue().isEmpty()) {
            draft.update(unsent.with(new Progress.Failed(draft.now(), Failure.NOT_DELIVERED)));
            send(
                    draft,
                    requireNonNull(unsent.attempt()),
                    reroute.instrument(),
                    reroute.routes().getFirst().after("The rail before it could not be reached, and was sent nothing."),
                    reroute.routes());
        }
    }

    /** @param routes the first of which is {@code route} */
    private static void send(Draft draft, Attempt attempt, Instrument instrument, Route route, List<Route> routes) {
        draft.call(
                new Change.Send(draft.addAttempt(route, attempt).id(), instrument, routes.subList(1, routes.size())));
    }

    /** Never off session, where there is nobody to challenge. */
    private static boolean mustAuthenticate(Terms terms, Command.Pay pay) {
        boolean wanted = terms.isConsent()
                || terms.journey().authenticate()
                || pay.risk().verdict() == Assessment.Verdict.CHALLENGE;
        return wanted
                && terms.onFile().offSession() == null
                && pay.instrument() instanceof Instrument.ByCard card
                && !card.isAuthenticated();
    }

    /** A step that comes too late, twice, or for an attempt that was given up reaches no rail and changes nothing. */
    static void step(Draft draft, Operation operation, Command.Step command) {
        if (operation
                        .awaitedAction()
                        .filter(action -> draft.now().isBefore(action.expiresAt()))
                        .isEmpty()
                || draft.payment().hasRunOutAt(draft.now())) {
            return;
        }
        Attempt.Dialogue dialogue = operation.dialogue().orElseThrow();
        PayerAction action = dialogue.action();
        boolean fits = command.step() instanceof PayerStep.Returned
                ? action instanceof PayerAction.ThreeDSecure || action instanceof PayerAction.ApproveInApp
                : action instanceof PayerAction.EnterCode;
        if (!fits || command.turn() != dialogue.turn()) {
            return;
        }
        if (command.step() instanceof PayerStep.NewCode) {
            if (dialogue.resendsLeft() > 0) {
                draft.update(
                        operation.with(new Attempt.Dialogue(action, dialogue.tries(), dialogue.resends() + 1, false)));
                draft.call(new Change.Relay(operation.id(), command.step()));
            }
        } else if (dialogue.triesLeft() > 0) {
            // This step can move the money, so it is written first like any operation, and counted even if we crash.
            draft.update(operation
                    .with(new Attempt.Dialogue(action, dialogue.tries() + 1, dialogue.resends(), false))
                    .with(new Progress.Sent(
                            draft.now().plus(operation.route().can().timeout()))));
            draft.moveQuietlyTo(PaymentStatus.PROCESSING);
            draft.call(new Change.Relay(operation.id(), command.step()));
        }
    }

    /** @param unheard whether a step that the payer has just taken got no verdict */
    static void askPayer(Draft draft, Operation operation, PayerAction action, boolean unheard) {
        Attempt.Dialogue before = operation.dialogue().orElse(new Attempt.Dialogue(action, 0, 0, false));
        Operation asking = operation.with(new Attempt.Dialogue(action, before.tries(), before.resends(), unheard));
        if (operation.progress() instanceof Progress.AwaitingPayer) {
            // A new code. An older word, overtaken on the way, must not take the longer life back.
            if (action.expiresAt().isAfter(before.action().expiresAt())) {
                draft.update(asking);
            }
        } else if (action instanceof PayerAction.EnterCode && before.triesLeft() == 0) {
            Outcomes.fail(
                    draft,
                    operation,
                    unheard ? Failure.NOT_DELIVERED : new Failure(FailureCode.OTP_RETRIES_EXHAUSTED, null));
        } else {
            draft.update(asking.with(new Progress.AwaitingPayer(Schedule.WAITING.first(draft.now()))));
            draft.moveQuietlyTo(PaymentStatus.REQUIRES_ACTION);
            // After a wrong code the merchant already knows that the payer is being waited for.
            if (operation.dialogue().isEmpty() || operation.progress() instanceof Progress.Unknown) {
                draft.announce(EventType.PAYMENT_REQUIRES_ACTION);
            }
        }
    }

    /** Called once the attempt is marked as failed. */
    static void failed(Draft draft, Failure failure) {
        Payment payment = draft.payment();

        if (payment.terms().journey().mayRetryAfter(failure) && payment.declinesLeft() > 0) {
            backToPayer(draft);
        } else {
            draft.moveTo(PaymentStatus.FAILED, EventType.PAYMENT_FAILED);
        }
    }

    /** The payer's action has run out, or the payment has. */
    static void expire(Draft draft) {
        abandon(draft);
        Payment payment = draft.payment();
        if (payment.status().isUndecided()
                && payment.terms().journey().start() == Journey.Start.CHECKOUT
                && !payment.hasRunOutAt(draft.now())) {
            backToPayer(draft);
        } else {
            draft.moveTo(PaymentStatus.EXPIRED, EventType.PAYMENT_EXPIRED);
        }
    }

    /** Stops waiting for the payer. The rail is still watched, in case they pay after all. */
    static void abandon(Draft draft) {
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

    private static void backToPayer(Draft draft) {
        PaymentStatus idle = draft.payment().terms().journey().idleStatus();
        if (draft.payment().status() != idle) {
            draft.moveQuietlyTo(idle);
        }
        draft.announce(EventType.PAYMENT_ATTEMPT_FAILED);
    }

    private static int wrongCodes(Payment payment) {
        return payment.attempts().stream()
                .filter(attempt -> attempt.failure()
                        .map(failure ->
                                failure.code().isTimeout() || failure.code() == FailureCode.OTP_RETRIES_EXHAUSTED)
                        .orElse(true))
                .flatMap(attempt -> attempt.dialogue().stream())
                .filter(dialogue -> dialogue.action() instanceof PayerAction.EnterCode)
                .mapToInt(Attempt.Dialogue::tries)
                .sum();
    }

    private static boolean isSameForm(Attempt earlier, Attempt attempt) {
        return attempt.visit() != null
                && attempt.visit().equals(earlier.visit())
                && attempt.method().equals(earlier.method());
    }
}
