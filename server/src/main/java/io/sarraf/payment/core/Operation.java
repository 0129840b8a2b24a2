package io.sarraf.payment.core;

import io.sarraf.rail.Failure;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Route;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a rail is asked to do for a payment.
 *
 * @param id the rail's idempotency key, and a refund's id in the API
 * @param parentId the operation that this one captures, voids, refunds or reverses
 * @param method what an attempt pays with
 * @param reason the merchant's reason for a refund
 */
public record Operation(
        String id,
        OperationKind kind,
        long amount,
        Route route,
        @Nullable String parentId,
        @Nullable PaymentMethod method,
        @Nullable String reason,
        Instant startedAt,
        @Nullable String railReference,
        Progress progress) {
    public boolean isOpen() {
        return progress instanceof Progress.Open;
    }

    public boolean hasSucceeded() {
        return progress instanceof Progress.Succeeded;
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

    Operation with(Progress next) {
        return new Operation(id, kind, amount, route, parentId, method, reason, startedAt, railReference, next);
    }

    Operation knownAs(String reference) {
        return new Operation(id, kind, amount, route, parentId, method, reason, startedAt, reference, progress);
    }
}
