package io.sarraf.payment.core;

import io.sarraf.ledger.Account;
import io.sarraf.ledger.Posting.Kind;
import io.sarraf.merchant.Fee;
import io.sarraf.rail.Route;
import java.util.function.ObjLongConsumer;

/** The postings for each movement of money. A hold moves no money, so it has none. */
final class Postings {
    private Postings() {}

    static void captured(ChangeDraft draft, Operation charge) {
        Payment payment = draft.payment();
        draft.post(Kind.CAPTURE, rail(charge), merchant(charge), charge.amount(), charge);
        // The fee is posted even when the rail pays the merchant directly. The merchant then owes it.
        draft.post(
                Kind.FEE,
                Account.MERCHANT_PAYABLE,
                Account.FEES,
                payment.terms().fee().on(charge.amount()),
                charge);
        for (Split split : payment.terms().splits()) {
            draft.post(
                    Kind.SPLIT,
                    Account.MERCHANT_PAYABLE,
                    Account.vendor(split.vendor()),
                    split.captured(payment),
                    charge);
        }
    }

    /** Sets each party's part aside, so that it cannot be paid out while the refund is under way. */
    static void refundStarted(ChangeDraft draft, Operation refund) {
        allocateRefund(
                draft,
                refund,
                draft.payment().amountRefundedOrPending(),
                (party, part) -> draft.post(Kind.REFUND_RESERVED, party.payable(), party.pending(), part, refund));
    }

    /** Called once the refund counts as failed. */
    static void refundFailed(ChangeDraft draft, Operation refund) {
        allocateRefund(
                draft,
                refund,
                draft.payment().amountRefundedOrPending() + refund.amount(),
                (party, part) -> draft.post(Kind.REFUND_RELEASED, party.pending(), party.payable(), part, refund));
    }

    /** Called once the refund counts as succeeded. */
    static void refunded(ChangeDraft draft, Operation refund) {
        Payment payment = draft.payment();
        allocateRefund(
                draft,
                refund,
                payment.amountRefunded(),
                (party, part) -> draft.post(Kind.REFUND, party.pending(), rail(refund), part, refund));
        Fee fee = payment.terms().fee();
        long returned = fee.returned(payment.amountCaptured(), payment.amountRefunded())
                - fee.returned(payment.amountCaptured(), payment.amountRefunded() - refund.amount());
        draft.post(Kind.FEE_RETURNED, Account.FEES, Account.MERCHANT_PAYABLE, returned, refund);
    }

    static void lateMoneyReceived(ChangeDraft draft, Operation charge) {
        draft.post(Kind.LATE_MONEY, rail(charge), Account.SUSPENSE, charge.amount(), charge);
    }

    /** Late money that the operator holds stays in suspense until an adjustment places it. Other late money is with the merchant. */
    static void lateMoneyKept(ChangeDraft draft, Operation charge) {
        if (charge.route().settlesTo() == Route.SettlesTo.MERCHANT) {
            draft.post(Kind.LATE_MONEY_KEPT, Account.SUSPENSE, Account.MERCHANT_DIRECT, charge.amount(), charge);
        }
    }

    /** Late money was returned, or a refund that was marked as failed reached the payer after all. */
    static void paidFromSuspense(ChangeDraft draft, Operation operation) {
        draft.post(Kind.LATE_MONEY_RETURNED, Account.SUSPENSE, rail(operation), operation.amount(), operation);
    }

    /** The merchant bears a dispute alone, and its vendors keep their parts. */
    static void disputed(ChangeDraft draft, Operation charge, Dispute dispute) {
        draft.post(Kind.DISPUTE, merchant(charge), Account.DISPUTES, dispute.merchantShare(), dispute.id());
    }

    static void disputeClosed(ChangeDraft draft, Operation charge, Dispute dispute) {
        if (dispute.status() == Dispute.Status.WON) {
            draft.post(Kind.DISPUTE_WON, Account.DISPUTES, merchant(charge), dispute.merchantShare(), dispute.id());
        } else {
            draft.post(Kind.DISPUTE_LOST, Account.DISPUTES, rail(charge), dispute.merchantShare(), dispute.id());
            draft.post(
                    Kind.DISPUTE_LOST,
                    Account.SUSPENSE,
                    rail(charge),
                    dispute.amount() - dispute.merchantShare(),
                    dispute.id());
        }
    }

    /** The bank has given back the money of a lost dispute. Each party gets what it paid. */
    static void disputeReversed(ChangeDraft draft, Operation charge, Dispute dispute) {
        draft.post(Kind.DISPUTE_REVERSED, rail(charge), merchant(charge), dispute.merchantShare(), dispute.id());
        draft.post(
                Kind.DISPUTE_REVERSED,
                rail(charge),
                Account.SUSPENSE,
                dispute.amount() - dispute.merchantShare(),
                dispute.id());
    }

    private record Party(Account payable, Account pending) {}

    /**
     * Works out each party's part of a refund: its share of the refunded total with this refund, less its share without
     * it. The merchant's part is the rest. That is negative when the merchant gets back rounding remainders that it
     * paid for the vendors earlier.
     */
    private static void allocateRefund(
            ChangeDraft draft, Operation refund, long totalWithIt, ObjLongConsumer<Party> post) {
        Payment payment = draft.payment();
        long rest = refund.amount();
        for (Split split : payment.terms().splits()) {
            long part = split.refunded(payment, totalWithIt) - split.refunded(payment, totalWithIt - refund.amount());
            post.accept(new Party(Account.vendor(split.vendor()), Account.vendorRefundsPending(split.vendor())), part);
            rest -= part;
        }
        post.accept(new Party(merchant(refund), Account.REFUNDS_PENDING), rest);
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
