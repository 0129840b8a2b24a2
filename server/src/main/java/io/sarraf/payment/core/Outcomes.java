package io.sarraf.payment.core;

import static java.util.Objects.requireNonNull;

import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.PayerStep;
import io.sarraf.webhook.EventType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a rail's word does to a payment. Words arrive late, twice and out of order, so each is judged by the progress
 * of the operation that it names, and one that says nothing new changes nothing.
 */
final class Outcomes {
    private Outcomes() {}

    static void hear(Draft draft, Operation operation, Command.Report report) {
        Outcome outcome = report.outcome();
        // "Wrong code", "never sent" or "waiting for the payer" speak of one call. Once the payer has taken another
        // step they are stale, and believing them would reopen an attempt that may be moving money.
        boolean stale = !Objects.equals(
                        report.turn(),
                        operation.dialogue().map(Attempt.Dialogue::turn).orElse(0))
                && operation.dialogue().isPresent();
        if (!stale || isFinal(outcome) || outcome instanceof Outcome.Pending || outcome instanceof Outcome.PayerReady) {
            report(draft, operation, outcome);
        }
    }

    static void report(Draft draft, Operation operation, Outcome outcome) {
        List<Operation> reversals = draft.payment().childrenOf(operation, OperationKind.REVERSAL);
        // An approval may have been passed over for a reversal that then
        // failed. An older word must not hide that doubt.
        if (!reversals.isEmpty() && !isFinal(outcome)) {
            return;
        }
        // Once a reversal is out, it undoes the operation whatever the rail says of it meanwhile.
        if (reversals.stream().anyMatch(reversal -> reversal.failure().isEmpty())) {
            // That reversal may have overtaken the operation and found nothing
            // to undo, so an approval gets one of its own.
            if (outcome instanceof Outcome.Approved approved
                    && !approved.reference().equals(operation.railReference())
                    && !draft.hasCall()) {
                draft.update(operation.knownAs(approved.reference()));
                draft.startOn(operation, OperationKind.REVERSAL, operation.amount(), null);
            }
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
        boolean overdue = operation.isOverdueAt(finding.askedAt());
        boolean inFlight = operation.progress() instanceof Progress.Sent;
        if (outcome instanceof Outcome.PayerReady
                && overdue
                && operation.dialogue().isPresent()) {
            // Our go-ahead was lost on the way. Back to waiting, from where the next inquiry gives it again.
            Attempts.askPayer(
                    draft, operation, operation.dialogue().orElseThrow().action(), true);
        } else if (outcome != null
                && (isFinal(outcome)
                        || (outcome instanceof Outcome.PayerReady && operation.isOpen())
                        || (outcome instanceof Outcome.Pending && !inFlight)
                        || (outcome instanceof Outcome.NeedsPayer && overdue))) {
            report(draft, operation, outcome);
        } else if (outcome == null && overdue) {
            fail(draft, operation, Failure.NOT_DELIVERED);
        } else if ((outcome == null || outcome instanceof Outcome.NeedsPayer || outcome instanceof Outcome.PayerReady)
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
            case Outcome.Approved approved ->
                succeed(draft, operation.approvedAs(approved, new Progress.Succeeded(draft.now())));
            case Outcome.Declined declined -> {
                if (isFinal(declined) || operation.dialogue().isEmpty()) {
                    fail(draft, operation, declined.failure());
                } else if (!(progress instanceof Progress.Pending)) {
                    Attempts.askPayer(
                            draft, operation, operation.dialogue().orElseThrow().action(), false);
                }
            }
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
            case Outcome.PayerReady ready -> {
                if (operation.awaitedAction().orElse(null) instanceof PayerAction.ApproveInApp) {
                    Attempts.step(
                            draft,
                            operation,
                            new Command.Step(
                                    operation.id(),
                                    new PayerStep.Returned(),
                                    operation.dialogue().orElseThrow().turn()));
                }
            }
            case Outcome.Pending pending -> {
                if (!(progress instanceof Progress.Pending)) {
                    keepWaiting(
                            draft,
                            operation.describedAs(pending.reference(), pending.details()),
                            new Progress.Pending(Schedule.WAITING.first(draft.now())));
                }
            }
            case Outcome.NeedsPayer needsPayer -> {
                if (!operation.kind().isAttempt()) {
                    whileOpen(draft, operation, new Outcome.Unknown());
                } else if (!(progress instanceof Progress.Pending)) {
                    Attempts.askPayer(
                            draft,
                            operation.knownAs(needsPayer.reference()),
                            needsPayer.action(),
                            operation.dialogue().isPresent() && !(progress instanceof Progress.AwaitingPayer));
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
        draft.update(operation);
        switch (operation.kind()) {
            case VERIFY -> draft.moveTo(PaymentStatus.VERIFIED, EventType.PAYMENT_COMPLETED);
            case AUTHORIZE -> draft.moveTo(PaymentStatus.AUTHORIZED, EventType.PAYMENT_AUTHORIZED);
            case SALE, CAPTURE -> {
                Books.captured(draft, operation);
                draft.moveTo(PaymentStatus.CAPTURED, EventType.PAYMENT_COMPLETED);
            }
            case REFUND -> {
                Books.refunded(draft, operation);
                boolean whole =
                        draft.payment().amountRefunded() == draft.payment().amountCaptured();
                draft.moveQuietlyTo(whole ? PaymentStatus.REFUNDED : PaymentStatus.PARTIALLY_REFUNDED);
                draft.announce(EventType.PAYMENT_REFUNDED, operation.id());
            }
            case VOID, RETURN -> gaveBack(draft, operation);
            case REVERSAL -> {
                if (parent(draft, operation).isOpen()) {
                    fail(draft, parent(draft, operation), Failure.NOT_DELIVERED);
                }
            }
        }
    }

    static void fail(Draft draft, Operation operation, Failure failure) {
        draft.update(operation.with(new Progress.Failed(draft.now(), failure)));
        switch (operation.kind()) {
            case SALE, AUTHORIZE, VERIFY -> Attempts.failed(draft, failure);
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
            draft.update(operation.approvedAs(approved, new Progress.Late(draft.now())));
            switch (operation.kind()) {
                case SALE, CAPTURE -> Books.arrivedLate(draft, operation);
                case REFUND -> Books.leftSuspense(draft, operation);
                case VOID, RETURN -> gaveBack(draft, operation);
                case AUTHORIZE, VERIFY, REVERSAL -> {}
            }
        } else if (isFinal(outcome) && operation.progress() instanceof Progress.Abandoned) {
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

    /** A wrong code is a decline that leaves the attempt open. */
    private static boolean isFinal(@Nullable Outcome outcome) {
        return outcome instanceof Outcome.Approved
                || (outcome instanceof Outcome.Declined(Failure failure) && failure.code() != FailureCode.INVALID_OTP);
    }

    private static Operation parent(Draft draft, Operation operation) {
        return draft.payment().operation(requireNonNull(operation.parentId()));
    }
}
