package io.sarraf.payment.core;

import io.sarraf.rail.OperationKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Finds the problems of a payment that Sarraf cannot resolve alone. All other unfinished work is {@link DueWork}. */
public final class OperatorCases {
    private OperatorCases() {}

    /** Whether there is a problem that Sarraf has no way to resolve, or has tried to resolve too many times. */
    public static boolean needsOperator(Payment payment) {
        return !of(payment, OperatorCases::isUnrecoverable).isEmpty();
    }

    /** All cases that the operator may resolve by hand, including those that Sarraf is still inquiring about. */
    public static List<OperatorCase> of(Payment payment) {
        return of(
                payment,
                operation -> isUnrecoverable(operation)
                        || (operation.progress() instanceof Progress.Unknown
                                && payment.childrenOf(operation, OperationKind.REVERSAL).stream()
                                        .noneMatch(Operation::isOpen)));
    }

    private static List<OperatorCase> of(Payment payment, Predicate<Operation> unknown) {
        List<OperatorCase> cases = new ArrayList<>();
        for (Operation operation : payment.operations()) {
            if (unknown.test(operation)) {
                cases.add(new OperatorCase(operation.id(), OperatorCase.Kind.OUTCOME_UNKNOWN, operation.amount()));
            } else if (cannotBeUndone(payment, operation)) {
                cases.add(new OperatorCase(operation.id(), OperatorCase.Kind.NOT_UNDONE, operation.amount()));
            } else if (paidOutUnplanned(payment, operation)) {
                cases.add(new OperatorCase(operation.id(), OperatorCase.Kind.PAID_OUT_UNPLANNED, operation.amount()));
            }
        }
        payment.cases().disputes().stream()
                .filter(dispute -> paidTwice(payment, dispute))
                .forEach(dispute -> cases.add(new OperatorCase(
                        dispute.id(),
                        OperatorCase.Kind.PAID_OUT_UNPLANNED,
                        dispute.amount() - dispute.merchantShare())));
        return cases;
    }

    private static boolean paidTwice(Payment payment, Dispute dispute) {
        return dispute.status() == Dispute.Status.LOST
                && dispute.amount() > dispute.merchantShare()
                && !payment.cases().isSettled(dispute.id());
    }

    private static boolean isUnrecoverable(Operation operation) {
        if (!(operation.progress() instanceof Progress.Polled polled)
                || polled instanceof Progress.AwaitingPayer
                || DueWork.awaitsReversal(operation)) {
            return false;
        }
        if (polled instanceof Progress.Abandoned abandoned && polled.poll().at().isBefore(abandoned.payableUntil())) {
            return false;
        }
        boolean noWayToLearn = polled instanceof Progress.Unknown
                && !operation.route().capabilities().inquires()
                && !DueWork.mayResend(operation, polled.poll().at());
        return noWayToLearn
                || InquirySchedule.of(polled).isExhaustedBy(polled.poll().count());
    }

    private static boolean cannotBeUndone(Payment payment, Operation operation) {
        return DueWork.requiredUndo(payment, operation)
                .filter(by -> payment.childrenOf(operation, by).stream()
                        .allMatch(undo -> undo.failure().isPresent()))
                .filter(by -> DueWork.requiredUndos(payment).stream()
                        .noneMatch(undo -> undo.operation().equals(operation)))
                .isPresent();
    }

    /** Whether the payer received money that Sarraf did not mean to pay, which no rail call can bring back. */
    private static boolean paidOutUnplanned(Payment payment, Operation operation) {
        long returns = payment.childrenOf(operation, OperationKind.RETURN).stream()
                .filter(undo -> undo.hasSucceeded() || undo.isLate())
                .count();
        boolean unplanned = returns > (payment.cases().isKept(operation.id()) ? 0 : 1)
                || (operation.isLate()
                        && (operation.kind() == OperationKind.REFUND || operation.kind() == OperationKind.REVERSAL));
        return unplanned && !payment.cases().isSettled(operation.id());
    }
}
