package io.sarraf.backoffice.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A captured payment in the model. What it leaves to each party is worked out from its present state, never from postings. */
final class Sale {
    final String id;
    final Terms terms;
    final List<Dispute> disputes = new ArrayList<>();
    long refunded;
    long refunding;

    /** @param minute the test clock at the capture */
    record Terms(
            long minute, long amount, long fee, boolean returnsFee, Map<String, Long> splits, boolean refundsFail) {}

    enum Status {
        OPEN,
        WON,
        LOST
    }

    /** @param borne the merchant's part; the rest had been refunded already */
    record Dispute(String id, long amount, long borne, Status status) {}

    Sale(String id, Terms terms) {
        this.id = id;
        this.terms = terms;
    }

    Sale copy() {
        var copy = new Sale(id, terms);
        copy.disputes.addAll(disputes);
        copy.refunded = refunded;
        copy.refunding = refunding;
        return copy;
    }

    long leftTo(String party) {
        if (!party.equals(Books.MERCHANT)) {
            long split = terms.splits().getOrDefault(party, 0L);
            return split - split * (refunded + refunding) / terms.amount();
        }
        return unclaimed()
                - feeKept()
                - terms.splits().keySet().stream().mapToLong(this::leftTo).sum();
    }

    /** What no refund has taken and the merchant bears in no dispute. */
    long unclaimed() {
        return terms.amount() - refunded - refunding - borne(Status.OPEN, Status.LOST);
    }

    long refundable() {
        return Math.max(0, disputable() - refunded - refunding);
    }

    long disputable() {
        return terms.amount() - disputed(Status.OPEN, Status.LOST);
    }

    long feeKept() {
        return terms.fee() - feeReturnedAt(refunded);
    }

    /** What one more refund takes from the group, after the fee that it returns. */
    long costOfRefund(long amount) {
        long before = refunded + refunding;
        return amount - (feeReturnedAt(before + amount) - feeReturnedAt(before));
    }

    long disputed(Status... statuses) {
        return in(statuses).stream().mapToLong(Dispute::amount).sum();
    }

    long borne(Status... statuses) {
        return in(statuses).stream().mapToLong(Dispute::borne).sum();
    }

    List<Dispute> in(Status... statuses) {
        return disputes.stream()
                .filter(dispute -> Set.of(statuses).contains(dispute.status()))
                .toList();
    }

    /** Money may have come back to the merchant since the dispute opened, and then it bears more. */
    long borneIfLost(Dispute dispute) {
        return Math.min(dispute.amount(), dispute.borne() + unclaimed());
    }

    void close(Dispute dispute, Status status) {
        disputes.set(
                disputes.indexOf(dispute), new Dispute(dispute.id(), dispute.amount(), borneIfLost(dispute), status));
    }

    private long feeReturnedAt(long total) {
        return terms.returnsFee() ? terms.fee() * total / terms.amount() : 0;
    }
}
