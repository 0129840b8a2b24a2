package io.sarraf.payment.core;

import io.sarraf.ledger.Account;
import io.sarraf.ledger.Posting.Kind;
import io.sarraf.merchant.Fee;

/** The postings for each movement of money. A hold moves none. */
final class Books {
    private Books() {}

    static void captured(Draft draft, Operation charge) {
        draft.post(Kind.CAPTURE, rail(charge), merchant(charge), charge.amount(), charge);
        // Also when the rail pays the merchant directly, who then owes the fee.
        draft.post(
                Kind.FEE,
                Account.MERCHANT_PAYABLE,
                Account.FEES,
                draft.payment().terms().fee().on(charge.amount()),
                charge);
    }

    /** Sets the money aside, so that it cannot be paid out while the refund is under way. */
    static void refundStarted(Draft draft, Operation refund) {
        draft.post(Kind.REFUND_RESERVED, merchant(refund), Account.REFUNDS_PENDING, refund.amount(), refund);
    }

    static void refundFailed(Draft draft, Operation refund) {
        draft.post(Kind.REFUND_RELEASED, Account.REFUNDS_PENDING, merchant(refund), refund.amount(), refund);
    }

    /** Called once the refund counts as succeeded. */
    static void refunded(Draft draft, Operation refund) {
        draft.post(Kind.REFUND, Account.REFUNDS_PENDING, rail(refund), refund.amount(), refund);
        Payment payment = draft.payment();
        Fee fee = payment.terms().fee();
        long returned = fee.returned(payment.amountCaptured(), payment.amountRefunded())
                - fee.returned(payment.amountCaptured(), payment.amountRefunded() - refund.amount());
        draft.post(Kind.FEE_RETURNED, Account.FEES, Account.MERCHANT_PAYABLE, returned, refund);
    }

    static void arrivedLate(Draft draft, Operation charge) {
        draft.post(Kind.LATE_MONEY, rail(charge), Account.SUSPENSE, charge.amount(), charge);
    }

    /** Late money has gone back, or a refund that we had called failed has reached the payer after all. */
    static void leftSuspense(Draft draft, Operation operation) {
        draft.post(Kind.LATE_MONEY_RETURNED, Account.SUSPENSE, rail(operation), operation.amount(), operation);
    }

    private static Account rail(Operation operation) {
        return Account.rail(operation.route().account());
    }

    private static Account merchant(Operation operation) {
        return switch (operation.route().settlesTo()) {
            case OPERATOR -> Account.MERCHANT_PAYABLE;
            case MERCHANT -> Account.MERCHANT_DIRECT;
        };
    }
}
