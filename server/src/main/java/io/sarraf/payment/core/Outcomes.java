package io.sarraf.payment.core;

import static java.util.Objects.requireNonNull;

import io.sarraf.rail.Failure;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import io.sarraf.webhook.EventType;

/**
 * What a rail's word does to a payment. Words arrive late, twice and out of order, so each is judged by the progress
 * of the operation that it names, and one that says nothing new changes nothing.
 */
final class Outcomes {
    private Outcomes() {}

    static void report(Draft draft, Operation operation, Outcome outcome) {
        // Once a reversal is out, it undoes the operation whatever the rail says of it meanwhile.
        if (draft.payment().childrenOf(operation, OperationKind.REVERSAL).stream()
                .anyMatch(reversal -> reversal.failure().isEmpty())) {
            return;
        }
        switch (operation.progress()) {
            case Progress.Open open -> whileOpen(draft, operation, outcome);
            case Progress.Abandoned abandoned -> afterGivingUp(draft, operation, outcome, abandoned.failure());
            case Progress.Failed failed -> afterGivingUp(draft, operation, outcome, failed.failure());
            case Progress.Succeeded succeeded -> {}
            case Progress.Late late -> {}
        }
    }

    static void find(Draft draft, Operation operation, Command.Finding finding) {
        Outcome outcome = finding.outcome();
        boolean decided = outcome instanceof Outcome.Approved || outcome instanceof Outcome.Declined;
        boolean waiting = outcome instanceof Outcome.Pending || outcome instanceof Outcome.NeedsPayer;
        // While a call is in flight, all that an inquiry can add is the final word.
        if (outcome != null
                && (decided
                        || (waiting
                                && operation.progress() instanceof Progress.Open
                                && operation.progress() instanceof Progress.Watched))) {
            report(draft, operation, outcome);
        } else if (outcome == null
                && operation.progress() instanceof Progress.Unknown unknown
                && finding.askedAt().isAfter(unknown.deadline())) {
            fail(draft, operation, Failure.NOT_DELIVERED);
        } else if ((outcome == null || outcome instanceof Outcome.NeedsPayer)
                && operation.progress() instanceof Progress.Abandoned abandoned
                && finding.askedAt().isAfter(abandoned.payableUntil())) {
            draft.update(operation.with(new Progress.Failed(draft.now(), abandoned.failure())));
        }
    }

    /** A timeout or a crash. It is never called a decline. */
    static void loseTrack(Draft draft, Operation operation, Progress.Sent sent) {
        keepWaiting(draft, operation, new Progress.Unknown(sent.deadline(), Schedule.UNKNOWN.first(draft.now())));
    }

    private static void whileOpen(Draft draft, Operation operation, Outcome outcome) {
        Progress progress = operation.progress();
        switch (outcome) {
            case Outcome.Approved approved -> succeed(draft, operation.knownAs(approved.reference()));
            case Outcome.Declined declined -> fail(draft, operation, declined.failure());
            case Outcome.NeverSent neverSent -> {
                // Said of a repeat, it tells nothing about the first time.
                if (progress instanceof Progress.Sent) {
                    fail(draft, operation, Failure.NOT_DELIVERED);
                }
            }
            case Outcome.Unknown unknown -> {
                if (progress instanceof Progress.Sent sent) {
                    loseTrack(draft, operation, sent);
                }
            }
            case Outcome.Pending pending -> {
                if (!(progress instanceof Progress.Pending)) {
                    keepWaiting(
                            draft,
                            operation.knownAs(pending.reference()),
                            new Progress.Pending(Schedule.WAITING.first(draft.now())));
                }
            }
            case Outcome.NeedsPayer needsPayer -> {
                if (!operation.kind().isAttempt()) {
                    whileOpen(draft, operation, new Outcome.Unknown());
                } else if (progress instanceof Progress.Sent || progress instanceof Progress.Unknown) {
                    draft.update(operation
                            .knownAs(needsPayer.reference())
                            .with(new Progress.AwaitingPayer(
                                    needsPayer.action(), Schedule.WAITING.first(draft.now()))));
                    draft.moveTo(PaymentStatus.REQUIRES_ACTION, EventType.PAYMENT_REQUIRES_ACTION);
                }
            }
        }
    }

    private static void keepWaiting(Draft draft, Operation operation, Progress.Watched next) {
        draft.update(operation.with(next));
        if (operation.kind().isAttempt() && operation.progress() instanceof Progress.AwaitingPayer) {
            draft.moveTo(PaymentStatus.PROCESSING, EventType.PAYMENT_PROCESSING);
        } else if (operation.kind().isAttempt() && operation.progress() instanceof Progress.Sent) {
            draft.announce(EventType.PAYMENT_PROCESSING);
        }
    }

    private static void succeed(Draft draft, Operation operation) {
        draft.update(operation.with(new Progress.Succeeded(draft.now())));
        switch (operation.kind()) {
            case AUTHORIZE -> draft.moveTo(PaymentStatus.AUTHORIZED, EventType.PAYMENT_AUTHORIZED);
            case SALE, CAPTURE -> {
                Books.captured(draft, operation);
                draft.moveTo(PaymentStatus.CAPTURED, EventType.PAYMENT_COMPLETED);
            }
            case REFUND -> {
                Books.refunded(draft, operation);
                boolean whole =
                        draft.payment().amountRefunded() == draft.payment().amountCaptured();
                draft.moveTo(
                        whole ? PaymentStatus.REFUNDED : PaymentStatus.PARTIALLY_REFUNDED, EventType.PAYMENT_REFUNDED);
            }
            case VOID, RETURN -> gaveBack(draft, operation);
            case REVERSAL -> fail(draft, parent(draft, operation), Failure.NOT_DELIVERED);
        }
    }

    private static void fail(Draft draft, Operation operation, Failure failure) {
        draft.update(operation.with(new Progress.Failed(draft.now(), failure)));
        switch (operation.kind()) {
            case SALE, AUTHORIZE -> draft.moveTo(PaymentStatus.FAILED, EventType.PAYMENT_FAILED);
            case CAPTURE -> draft.announce(EventType.PAYMENT_CAPTURE_FAILED);
            case REFUND -> {
                Books.refundFailed(draft, operation);
                draft.announce(EventType.REFUND_FAILED, operation.id());
            }
            // Still owed, so the agenda tries again or calls the operator.
            case VOID, RETURN, REVERSAL -> {}
        }
    }

    /** The merchant has been told that this failed, and that stays true: the money is booked apart and sent back. */
    private static void afterGivingUp(Draft draft, Operation operation, Outcome outcome, Failure failure) {
        if (outcome instanceof Outcome.Approved approved) {
            draft.update(operation.knownAs(approved.reference()).with(new Progress.Late(draft.now())));
            switch (operation.kind()) {
                case SALE, CAPTURE -> Books.arrivedLate(draft, operation);
                case REFUND -> Books.leftSuspense(draft, operation);
                case VOID, RETURN -> gaveBack(draft, operation);
                case AUTHORIZE, REVERSAL -> {}
            }
        } else if (outcome instanceof Outcome.Declined && operation.progress() instanceof Progress.Abandoned) {
            draft.update(operation.with(new Progress.Failed(draft.now(), failure)));
        }
    }

    private static void gaveBack(Draft draft, Operation operation) {
        if (operation.kind() == OperationKind.RETURN) {
            Books.leftSuspense(draft, operation);
        }
        if (parent(draft, operation).isLate()) {
            draft.announce(EventType.PAYMENT_LATE_SUCCESS_REVERSED);
        }
    }

    private static Operation parent(Draft draft, Operation operation) {
        return draft.payment().operation(requireNonNull(operation.parentId()));
    }
}
