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
 * Applies a rail's result to a payment. Results arrive late, twice and out of order. So each is judged by the progress
 * of the operation that it names, and a result that says nothing new changes nothing.
 */
final class OutcomeRules {
    private OutcomeRules() {}

    static void applyReported(ChangeDraft draft, Operation operation, Command.RecordOutcome report) {
        Outcome outcome = report.outcome();
        // "Wrong code", "never sent" and "waiting for the payer" describe one call. They are stale once the payer has
        // taken another step, and applying them would reopen an attempt that may be moving money.
        boolean stale = !Objects.equals(
                        report.stepNumber(),
                        operation
                                .interaction()
                                .map(Attempt.Interaction::stepNumber)
                                .orElse(0))
                && operation.interaction().isPresent();
        if (!stale || isFinal(outcome) || outcome instanceof Outcome.Pending || outcome instanceof Outcome.PayerReady) {
            apply(draft, operation, outcome);
        }
    }

    static void apply(ChangeDraft draft, Operation operation, Outcome outcome) {
        List<Operation> reversals = draft.payment().childrenOf(operation, OperationKind.REVERSAL);
        // An approval may have been ignored because of a reversal that then failed. An older result must not hide that
        // the outcome is still unknown.
        if (!reversals.isEmpty() && !isFinal(outcome)) {
            return;
        }
        // Once a reversal has been sent, it undoes the operation, whatever the rail reports meanwhile.
        if (reversals.stream().anyMatch(reversal -> reversal.failure().isEmpty())) {
            // That reversal may have arrived before the operation and undone nothing, so an approval gets a new
            // reversal.
            if (outcome instanceof Outcome.Approved approved
                    && !approved.reference().equals(operation.railReference())
                    && !draft.hasCall()) {
                draft.update(operation.withRailReference(approved.reference()));
                draft.startFollowUp(operation, OperationKind.REVERSAL, operation.amount(), null);
            }
            return;
        }
        switch (operation.progress()) {
            case Progress.Open open -> applyWhileOpen(draft, operation, outcome);
            case Progress.Abandoned abandoned -> applyAfterFailure(draft, operation, outcome, abandoned.failure());
            case Progress.Failed failed -> applyAfterFailure(draft, operation, outcome, failed.failure());
            case Progress.Succeeded succeeded -> {}
            case Progress.Late late -> {}
        }
    }

    static void applyInquiry(ChangeDraft draft, Operation operation, Command.RecordInquiry inquiry) {
        Outcome outcome = inquiry.outcome();
        boolean overdue = operation.isOverdueAt(inquiry.askedAt());
        boolean inFlight = operation.progress() instanceof Progress.Sent;
        if (outcome instanceof Outcome.PayerReady
                && overdue
                && operation.interaction().isPresent()) {
            // Our confirmation did not reach the rail. Wait for the payer again, so that the next inquiry resends it.
            AttemptRules.awaitPayer(
                    draft, operation, operation.interaction().orElseThrow().action(), true);
        } else if (outcome != null
                && (isFinal(outcome)
                        || (outcome instanceof Outcome.PayerReady && operation.isOpen())
                        || (outcome instanceof Outcome.Pending && !inFlight)
                        || (outcome instanceof Outcome.NeedsPayer && overdue))) {
            apply(draft, operation, outcome);
        } else if (outcome == null && overdue) {
            fail(draft, operation, Failure.NOT_DELIVERED);
        } else if ((outcome == null || outcome instanceof Outcome.NeedsPayer || outcome instanceof Outcome.PayerReady)
                && operation.progress() instanceof Progress.Abandoned abandoned
                && inquiry.askedAt().isAfter(abandoned.payableUntil())) {
            draft.update(operation.with(new Progress.Failed(draft.now(), abandoned.failure())));
        }
    }

    /** Marks the outcome as unknown after a timeout or a crash. This never counts as a decline. */
    static void markUnknown(ChangeDraft draft, Operation operation, Progress.Sent sent) {
        keepWaiting(
                draft, operation, new Progress.Unknown(sent.deadline(), InquirySchedule.UNKNOWN.first(draft.now())));
    }

    private static void applyWhileOpen(ChangeDraft draft, Operation operation, Outcome outcome) {
        Progress progress = operation.progress();
        switch (outcome) {
            case Outcome.Approved approved ->
                succeed(draft, operation.withApproval(approved, new Progress.Succeeded(draft.now())));
            case Outcome.Declined declined -> {
                if (isFinal(declined) || operation.interaction().isEmpty()) {
                    fail(draft, operation, declined.failure());
                } else if (!(progress instanceof Progress.Pending)) {
                    AttemptRules.awaitPayer(
                            draft,
                            operation,
                            operation.interaction().orElseThrow().action(),
                            false);
                }
            }
            case Outcome.NeverSent neverSent -> {
                // If only a repeat was never sent, the first request may still have arrived.
                if (progress instanceof Progress.Sent) {
                    fail(draft, operation, Failure.NOT_DELIVERED);
                }
            }
            case Outcome.Unknown unknown -> {
                if (progress instanceof Progress.Sent sent) {
                    markUnknown(draft, operation, sent);
                }
            }
            case Outcome.PayerReady ready -> {
                if (operation.awaitedAction().orElse(null) instanceof PayerAction.ApproveInApp) {
                    AttemptRules.submitPayerStep(
                            draft,
                            operation,
                            new Command.SubmitPayerStep(
                                    operation.id(),
                                    new PayerStep.Returned(),
                                    operation.interaction().orElseThrow().stepNumber()));
                }
            }
            case Outcome.Pending pending -> {
                if (!(progress instanceof Progress.Pending)) {
                    keepWaiting(
                            draft,
                            operation.withRailDetails(pending.reference(), pending.details()),
                            new Progress.Pending(InquirySchedule.WAITING.first(draft.now())));
                }
            }
            case Outcome.NeedsPayer needsPayer -> {
                if (!operation.kind().isAttempt()) {
                    applyWhileOpen(draft, operation, new Outcome.Unknown());
                } else if (!(progress instanceof Progress.Pending)) {
                    AttemptRules.awaitPayer(
                            draft,
                            operation.withRailReference(needsPayer.reference()),
                            needsPayer.action(),
                            operation.interaction().isPresent() && !(progress instanceof Progress.AwaitingPayer));
                }
            }
        }
    }

    private static void keepWaiting(ChangeDraft draft, Operation operation, Progress.Polled next) {
        draft.update(operation.with(next));
        if (operation.kind().isAttempt() && operation.progress() instanceof Progress.AwaitingPayer) {
            draft.moveTo(PaymentStatus.PROCESSING, EventType.PAYMENT_PROCESSING);
        } else if (operation.kind().isAttempt() && operation.progress() instanceof Progress.Sent) {
            draft.emit(EventType.PAYMENT_PROCESSING);
        }
    }

    private static void succeed(ChangeDraft draft, Operation operation) {
        draft.update(operation);
        switch (operation.kind()) {
            case VERIFY -> draft.moveTo(PaymentStatus.VERIFIED, EventType.PAYMENT_COMPLETED);
            case AUTHORIZE -> draft.moveTo(PaymentStatus.AUTHORIZED, EventType.PAYMENT_AUTHORIZED);
            case SALE, CAPTURE -> {
                Postings.captured(draft, operation);
                draft.moveTo(PaymentStatus.CAPTURED, EventType.PAYMENT_COMPLETED);
            }
            case REFUND -> {
                Postings.refunded(draft, operation);
                boolean whole =
                        draft.payment().amountRefunded() == draft.payment().amountCaptured();
                draft.moveWithoutEvent(whole ? PaymentStatus.REFUNDED : PaymentStatus.PARTIALLY_REFUNDED);
                draft.emit(EventType.PAYMENT_REFUNDED, operation.id());
            }
            case VOID, RETURN -> undoSucceeded(draft, operation);
            case REVERSAL -> {
                if (parent(draft, operation).isOpen()) {
                    fail(draft, parent(draft, operation), Failure.NOT_DELIVERED);
                }
            }
        }
    }

    static void fail(ChangeDraft draft, Operation operation, Failure failure) {
        draft.update(operation.with(new Progress.Failed(draft.now(), failure)));
        switch (operation.kind()) {
            case SALE, AUTHORIZE, VERIFY -> AttemptRules.failed(draft, failure);
            case CAPTURE -> draft.emit(EventType.PAYMENT_CAPTURE_FAILED);
            case REFUND -> {
                Postings.refundFailed(draft, operation);
                draft.emit(EventType.REFUND_FAILED, operation.id());
            }
            // The undo is still needed, so DueWork retries it or it becomes an operator case.
            case VOID, RETURN, REVERSAL -> {}
        }
    }

    /**
     * The merchant was told that this operation failed, and that stays true. Money that moved anyway is posted to
     * suspense, and late money is returned.
     */
    private static void applyAfterFailure(ChangeDraft draft, Operation operation, Outcome outcome, Failure failure) {
        if (outcome instanceof Outcome.Approved approved) {
            draft.update(operation.withApproval(approved, new Progress.Late(draft.now())));
            switch (operation.kind()) {
                case SALE, CAPTURE -> Postings.lateMoneyReceived(draft, operation);
                case REFUND -> Postings.paidFromSuspense(draft, operation);
                case VOID, RETURN -> undoSucceeded(draft, operation);
                case AUTHORIZE, VERIFY, REVERSAL -> {}
            }
        } else if (isFinal(outcome) && operation.progress() instanceof Progress.Abandoned) {
            draft.update(operation.with(new Progress.Failed(draft.now(), failure)));
        }
    }

    private static void undoSucceeded(ChangeDraft draft, Operation operation) {
        if (operation.kind() == OperationKind.RETURN) {
            Postings.paidFromSuspense(draft, operation);
        }
        if (parent(draft, operation).isLate()) {
            draft.emit(EventType.PAYMENT_LATE_SUCCESS_REVERSED);
        }
    }

    /** A wrong code is a decline that leaves the attempt open. */
    private static boolean isFinal(@Nullable Outcome outcome) {
        return outcome instanceof Outcome.Approved
                || (outcome instanceof Outcome.Declined(Failure failure) && failure.code() != FailureCode.INVALID_OTP);
    }

    private static Operation parent(ChangeDraft draft, Operation operation) {
        return draft.payment().operation(requireNonNull(operation.parentId()));
    }
}
