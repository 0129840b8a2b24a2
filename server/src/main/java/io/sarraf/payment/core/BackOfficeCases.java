package io.sarraf.payment.core;

import io.sarraf.platform.error.Rejection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A payment's disputes and the operator's resolutions. Most payments have neither. */
public record BackOfficeCases(List<Dispute> disputes, List<Resolution> resolutions) {
    public static final BackOfficeCases NONE = new BackOfficeCases(List.of(), List.of());

    public Dispute dispute(String id) {
        return disputes.stream()
                .filter(dispute -> dispute.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Rejection.notFound("dispute"));
    }

    /** The dispute that this claim has just opened, or had opened before. */
    public Dispute disputeFor(Command.OpenDispute claim) {
        return disputes.stream()
                .filter(dispute ->
                        claim.railReference() != null && claim.railReference().equals(dispute.railReference()))
                .findFirst()
                .orElseGet(disputes::getLast);
    }

    /** What payers' banks have taken back, or still may. */
    public long amountDisputed() {
        return disputes.stream()
                .filter(dispute -> dispute.status() != Dispute.Status.WON)
                .mapToLong(Dispute::amount)
                .sum();
    }

    /** The merchant's part of {@link #amountDisputed}. */
    public long merchantShareDisputed() {
        return disputes.stream()
                .filter(dispute -> dispute.status() != Dispute.Status.WON)
                .mapToLong(Dispute::merchantShare)
                .sum();
    }

    boolean isSettled(String subject) {
        return hasVerdict(subject, Resolution.Verdict.SETTLED);
    }

    /** Whether the operator has decided not to return the late money of this operation. */
    public boolean isKept(String operationId) {
        return hasVerdict(operationId, Resolution.Verdict.KEPT);
    }

    private boolean hasVerdict(String subject, Resolution.Verdict verdict) {
        return resolutions.stream().anyMatch(done -> done.subject().equals(subject) && done.verdict() == verdict);
    }

    BackOfficeCases with(Dispute changed) {
        return new BackOfficeCases(
                Stream.concat(disputes.stream().filter(other -> !other.id().equals(changed.id())), Stream.of(changed))
                        .sorted(Comparator.comparing(Dispute::id))
                        .toList(),
                resolutions);
    }

    BackOfficeCases with(Resolution added) {
        return new BackOfficeCases(
                disputes, Stream.concat(resolutions.stream(), Stream.of(added)).toList());
    }
}
