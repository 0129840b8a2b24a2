package io.sarraf.payment.core;

import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Route;
import java.util.Optional;

/**
 * How much to take off a merchant's suspense account before it says what the operator has gained or lost. Without this,
 * money that is owed to one payer would hide a loss to another, and a batch would pay out what the operator does not hold.
 */
public final class SuspenseExclusion {
    private SuspenseExclusion() {}

    public static long of(Payment payment) {
        long excluded = 0;
        for (Operation operation : payment.operations()) {
            excluded += isDirect(operation) ? postedBy(payment, operation) : owedBack(payment, operation);
        }
        for (Dispute dispute : payment.cases().disputes()) {
            long notBorne = dispute.amount() - dispute.merchantShare();
            if (isDirect(payment.charge().orElseThrow())) {
                excluded -= dispute.status() == Dispute.Status.LOST ? notBorne : 0;
            } else if (!dispute.isClosed()) {
                // A bank takes the money when the dispute opens, but this part is posted only when it is lost.
                excluded += notBorne;
            }
        }
        return excluded;
    }

    /** Money on such a rail is never the operator's, so all that it posts to suspense is excluded. */
    private static boolean isDirect(Operation operation) {
        return operation.route().settlesTo() == Route.SettlesTo.MERCHANT;
    }

    private static long postedBy(Payment payment, Operation operation) {
        if (isUnkeptLateMoney(payment, operation)) {
            return operation.amount();
        }
        boolean lateRefund = operation.kind() == OperationKind.REFUND && operation.isLate();
        return lateRefund || hasReturnedMoney(operation) ? -operation.amount() : 0;
    }

    /** Late money belongs to the payer until it has been returned, or the operator decides to keep it. */
    private static long owedBack(Payment payment, Operation operation) {
        return isUnkeptLateMoney(payment, operation)
                        && payment.childrenOf(operation, OperationKind.RETURN).stream()
                                .noneMatch(SuspenseExclusion::hasReturnedMoney)
                ? operation.amount()
                : 0;
    }

    private static boolean isUnkeptLateMoney(Payment payment, Operation operation) {
        return DueWork.requiredUndo(payment, operation).equals(Optional.of(OperationKind.RETURN));
    }

    private static boolean hasReturnedMoney(Operation operation) {
        return operation.kind() == OperationKind.RETURN && (operation.hasSucceeded() || operation.isLate());
    }
}
