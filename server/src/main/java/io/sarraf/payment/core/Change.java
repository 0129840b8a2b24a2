package io.sarraf.payment.core;

import io.sarraf.ledger.Posting;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.Route;
import io.sarraf.rail.method.Instrument;
import io.sarraf.webhook.EventType;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of deciding a command. Everything except the rail call is committed together, and only then is the call
 * made.
 *
 * @param payment the same object that was passed in, if there is nothing to commit
 * @param dueAt when the payment next has due work
 */
public record Change(
        Payment payment,
        List<Posting> postings,
        List<PendingEvent> events,
        @Nullable Call call,
        @Nullable Instant dueAt) {
    /** @param subjectId the refund or dispute that the event is about */
    public record PendingEvent(
            EventType type, int sequence, @Nullable String subjectId) {}

    /** A call to the rail of an operation. It carries what may not be stored: a CVC, an account number, a code. */
    public sealed interface Call {
        String operationId();
    }

    /** @param fallbackRoutes the rails to try next if this one never receives the request */
    public record Send(String operationId, @Nullable Instrument instrument, List<Route> fallbackRoutes)
            implements Call {}

    public record Resend(String operationId) implements Call {}

    public record Inquire(String operationId) implements Call {}

    public record SendPayerStep(String operationId, PayerStep step) implements Call {}
}
