package io.sarraf.payment.core;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.Rejection;
import io.sarraf.platform.text.Names;
import io.sarraf.webhook.EventType;
import java.util.List;

/** A dispute's life. The money is set aside when it opens, and goes back to the merchant or on to the rail when it closes. */
final class Disputing {
    private static final int MOST = 20;

    private Disputing() {}

    static void open(Draft draft, Command.OpenDispute claim) {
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
        // A bank can take back what has been refunded already, but only a stated amount says that it has.
        Requests.requireAtMost(
                amount,
                claim.amount() == null
                        ? payment.amountRefundable()
                        : charge.amount() - payment.cases().amountDisputed(),
                "left to dispute");
        if (earlier.size() >= MOST) {
            throw Rejection.conflict("too_many_operations", "A payment can have at most " + MOST + " disputes.");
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
                null);
        draft.update(payment.cases().with(dispute));
        Books.disputed(draft, charge, dispute);
        draft.announce(EventType.PAYMENT_DISPUTED, dispute.id());
    }

    /** Since it opened, a refund may have failed or another dispute been won, and the merchant has had that money back. */
    private static Dispute bearWhatIsNowLeft(Draft draft, Dispute dispute) {
        Payment payment = draft.payment();

        long more = Math.min(
                dispute.amount() - dispute.borne(),
                payment.amountCaptured()
                        - payment.amountRefundedOrPending()
                        - payment.cases().amountBorne());
        Books.disputed(draft, payment.charge().orElseThrow(), dispute.bearing(more));
        return dispute.bearing(dispute.borne() + more);
    }

    static void move(Draft draft, Command.MoveDispute move) {
        Dispute dispute = draft.payment().cases().dispute(move.disputeId());
        if (dispute.isClosed()) {
            if (dispute.status() != move.to()) {
                throw Rejection.conflict("invalid_state", "The dispute has been " + Names.of(dispute.status()) + ".");
            }
            return;
        }
        if (move.to() == Dispute.Status.LOST) {
            dispute = bearWhatIsNowLeft(draft, dispute);
        }
        boolean closes = move.to() == Dispute.Status.WON || move.to() == Dispute.Status.LOST;
        Dispute after = dispute.with(move.to(), closes ? draft.now() : null);
        draft.update(draft.payment().cases().with(after));
        if (closes) {
            Books.disputeClosed(draft, draft.payment().charge().orElseThrow(), after);
            draft.announce(
                    move.to() == Dispute.Status.WON ? EventType.DISPUTE_WON : EventType.DISPUTE_LOST, dispute.id());
        }
    }
}
