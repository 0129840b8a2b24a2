package io.sarraf.payment.core;

import io.sarraf.platform.Sealed;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.Route;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Everything that can happen to a payment. */
public sealed interface Command {
    /** Start an attempt. */
    record Pay(PaymentMethod method, Route route, @Nullable Sealed card) implements Command {}

    /** @param amount null for the whole hold */
    record Capture(@Nullable Long amount) implements Command {}

    record Cancel() implements Command {}

    /** @param amount null for all that is left */
    record Refund(@Nullable Long amount, @Nullable String reason) implements Command {}

    /** The rail has answered a call, or has called us. */
    record Report(String operationId, Outcome outcome) implements Command {}

    /** @param outcome what an inquiry found, or null if the rail has no record of the operation */
    record Finding(String operationId, @Nullable Outcome outcome, Instant askedAt) implements Command {}

    /** Ask the rail about an operation now, ahead of the schedule. */
    record Refresh(String operationId) implements Command {}

    /** Do whatever has come due. */
    record Tick() implements Command {}
}
