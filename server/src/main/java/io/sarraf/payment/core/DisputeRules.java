package io.sarraf.payment.core;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.webhook.EventType;
import java.util.List;

/**
 * The rules for disputes. The money is set aside when a dispute opens. When it closes, the money goes back to the
 * merchant or on to the rail. A bank may still reverse a lost dispute.
 */
final class DisputeRules {
    private static final int MAX_DISPUTES = 20;

    private DisputeRules() {}

    static void open(ChangeDraft draft, Command.OpenDispute claim) {
        Payment payment = draft.payment();
        List<Dispute> earlier = payment.cases().disputes();
        if (claim.railReference() != null
                && earlier.stream().anyMatch(dispute -> claim.railReference().equals(dispute.railReference()))) {
            return;
        }
        Operation charge = payment.charge()
                .orElseThrow(() -> Rejection.conflict(
                        "invalid_state", "Nothing has been captured, so there is nothing to dispute."));
        long amount = requireNonNullElse(claim.amount(), Math.max(1, payment.amountRefundable()));
        // A bank can take back money that was already refunded, but that is accepted only for an explicit amount.
        RequestRules.requireAtMost(
                amount,
                claim.amount() == null
                        ? payment.amountRefundable()
                        : charge.amount() - payment.cases().amountDisputed(),
                "left to dispute");
        if (earlier.size() >= MAX_DISPUTES) {
            throw Rejection.conflict(
                    "too_many_operations", "A payment can have at most " + MAX_DISPUTES + " disputes.");
        }
        var dispute = new Dispute(
                payment.serialId("dp", earlier.size()),
                amount,
                Math.min(amount, payment.amountRefundable()),
                claim.reason(),
                Dispute.Status.OPEN,
                claim.railReference(),
                claim.dueBy(),
                draft.now(),
                null,
                null);
        draft.update(payment.cases().with(dispute));
        Postings.disputed(draft, charge, dispute);
        draft.emit(EventType.PAYMENT_DISPUTED, dispute.id());
    }

    /**
     * Since the dispute opened, a failed refund or a won dispute may have given money back to the merchant, who then
     * bears more of this dispute.
     */
    private static Dispute raiseMerchantShare(ChangeDraft draft, Dispute dispute) {
        Payment payment = draft.payment();

        long more = Math.min(
                dispute.amount() - dispute.merchantShare(),
                payment.amountCaptured()
                        - payment.amountRefundedOrPending()
                        - payment.cases().merchantShareDisputed());
        Postings.disputed(draft, payment.charge().orElseThrow(), dispute.withMerchantShare(more));
        return dispute.withMerchantShare(dispute.merchantShare() + more);
    }

    /** The part that the merchant does not bear is the operator's money, so only the operator can give it up. */
    static void accept(ChangeDraft draft, Command.AcceptDispute command) {
        boolean wasOpen = !draft.payment().cases().dispute(command.disputeId()).isClosed();
        changeStatus(draft, new Command.ChangeDisputeStatus(command.disputeId(), Dispute.Status.LOST));
        Dispute lost = draft.payment().cases().dispute(command.disputeId());
        if (wasOpen && lost.merchantShare() < lost.amount()) {
            throw Rejection.conflict(
                    "operator_must_decide",
                    "You bear only " + lost.merchantShare() + " of this dispute of " + lost.amount()
                            + ", because the rest has been refunded. Only the operator can accept it. You can send proof of the refund as evidence.");
        }
    }

    static void changeStatus(ChangeDraft draft, Command.ChangeDisputeStatus command) {
        Dispute dispute = draft.payment().cases().dispute(command.disputeId());
        if (dispute.status() == Dispute.Status.LOST && command.to() == Dispute.Status.WON) {
            draft.update(draft.payment().cases().with(dispute.reversed(draft.now())));
            Postings.disputeReversed(draft, draft.payment().charge().orElseThrow(), dispute);
            draft.emit(EventType.DISPUTE_WON, dispute.id());
            return;
        }
        if (dispute.isClosed()) {
            if (dispute.status() != command.to()) {
                throw Rejection.conflict(
                        "invalid_state", "The dispute has been " + EnumNames.of(dispute.status()) + ".");
            }
            return;
        }
        if (command.to() == Dispute.Status.LOST) {
            dispute = raiseMerchantShare(draft, dispute);
        }
        boolean closes = command.to() == Dispute.Status.WON || command.to() == Dispute.Status.LOST;
        Dispute after = dispute.with(command.to(), closes ? draft.now() : null);
        draft.update(draft.payment().cases().with(after));
        if (closes) {
            Postings.disputeClosed(draft, draft.payment().charge().orElseThrow(), after);
            draft.emit(
                    command.to() == Dispute.Status.WON ? EventType.DISPUTE_WON : EventType.DISPUTE_LOST, dispute.id());
        }
    }
}
