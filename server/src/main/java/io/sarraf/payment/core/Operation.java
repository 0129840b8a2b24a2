package io.sarraf.payment.core;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.rail.Approval;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.Route;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a rail is asked to do for a payment.
 *
 * @param id the rail's idempotency key, and a refund's id in the API
 * @param parentId the operation that this one captures, voids, refunds or reverses
 * @param note the merchant's details of a refund
 */
public record Operation(
        String id,
        OperationKind kind,
        long amount,
        Route route,
        @Nullable String parentId,
        @Nullable Attempt attempt,
        @Nullable RefundNote note,
        Instant startedAt,
        @Nullable String railReference,
        Progress progress) {
    public boolean isOpen() {
        return progress instanceof Progress.Open;
    }

    public boolean hasSucceeded() {
        return progress instanceof Progress.Succeeded;
    }

    public Optional<Instant> succeededAt() {
        return progress instanceof Progress.Succeeded(Instant at) ? Optional.of(at) : Optional.empty();
    }

    /** Why an attempt still waits for a code after the payer has entered one. */
    public FailureCode otpRetryReason(Instant now) {
        Attempt.Interaction current = interaction().orElseThrow();
        return !now.isBefore(current.action().expiresAt())
                ? FailureCode.OTP_TIMEOUT
                : current.unanswered() ? FailureCode.RAIL_UNAVAILABLE : FailureCode.INVALID_OTP;
    }

    /** Until its deadline a call may still be on its way, so an inquiry that does not find it proves nothing. */
    public boolean isOverdueAt(Instant at) {
        return progress instanceof Progress.Unknown unknown && at.isAfter(unknown.deadline());
    }

    /** Why this rail was chosen. */
    public String railReason() {
        return parentId != null
                ? "It follows the payment to its rail."
                : requireNonNullElse(route.reason(), Route.BUILT_IN);
    }

    public boolean isLate() {
        return progress instanceof Progress.Late;
    }

    public Optional<Failure> failure() {
        return switch (progress) {
            case Progress.Failed failed -> Optional.of(failed.failure());
            case Progress.Abandoned abandoned -> Optional.of(abandoned.failure());
            default -> Optional.empty();
        };
    }

    /** What the payer must do now, if this is waiting for them. */
    public Optional<PayerAction> awaitedAction() {
        return progress instanceof Progress.AwaitingPayer
                ? interaction().map(Attempt.Interaction::action)
                : Optional.empty();
    }

    public Optional<Attempt.Interaction> interaction() {
        return Optional.ofNullable(attempt).map(Attempt::interaction);
    }

    Operation with(Progress next) {
        return new Operation(id, kind, amount, route, parentId, attempt, note, startedAt, railReference, next);
    }

    Operation with(Attempt.Interaction next) {
        return new Operation(
                id,
                kind,
                amount,
                route,
                parentId,
                requireNonNull(attempt).with(next),
                note,
                startedAt,
                railReference,
                progress);
    }

    Operation withRailReference(String reference) {
        return new Operation(id, kind, amount, route, parentId, attempt, note, startedAt, reference, progress);
    }

    /** A copy with the reference and details that the rail returned. */
    Operation withRailDetails(String reference, @Nullable Approval details) {
        return new Operation(
                id,
                kind,
                amount,
                route,
                parentId,
                attempt == null ? null : attempt.with(details),
                note,
                startedAt,
                reference,
                progress);
    }

    Operation withApproval(Outcome.Approved approval, Progress next) {
        return withRailDetails(approval.reference(), approval.details()).with(next);
    }
}
