package io.sarraf.payment.core;

import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.Route;
import io.sarraf.rail.method.Instrument;
import io.sarraf.risk.RiskAssessment;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that can happen to a payment. */
public sealed interface Command {
    /** Store a new payment, for the payer to pay. */
    record Open() implements Command {}

    /**
     * Start an attempt.
     *
     * @param routes in order of preference
     * @param card the vault's copy of the instrument, if that is a card
     */
    record StartAttempt(
            Instrument instrument,
            PaymentMethod method,
            List<Route> routes,
            @Nullable Ciphertext card,
            Attempt.@Nullable PayerForm payerForm,
            RiskAssessment risk)
            implements Command {}

    /** Try the attempt on these other rails, because its own rail certainly never received it. */
    record Reroute(String operationId, Instrument instrument, List<Route> routes) implements Command {}

    /** Pass the payer's step on to the rail. */
    record SubmitPayerStep(String operationId, PayerStep step, int stepNumber) implements Command {}

    /** The payer cancels. */
    record CancelByPayer() implements Command {}

    /** @param amount null for the whole hold */
    record Capture(@Nullable Long amount) implements Command {}

    record Cancel() implements Command {}

    /** @param amount null for all that is left */
    record Refund(@Nullable Long amount, RefundNote note) implements Command {}

    /**
     * Record an outcome from a rail's answer or callback.
     *
     * @param stepNumber the payer's {@linkplain Attempt.Interaction#stepNumber step number} when the call was made;
     *     null for a callback
     */
    record RecordOutcome(
            String operationId, Outcome outcome, @Nullable Integer stepNumber) implements Command {}

    /** @param outcome what an inquiry found, or null if the rail has no record of the operation */
    record RecordInquiry(String operationId, @Nullable Outcome outcome, Instant askedAt) implements Command {}

    /** Send an inquiry about an operation now, ahead of the schedule. */
    record Inquire(String operationId) implements Command {}

    /**
     * @param amount null for all that has been neither refunded nor disputed
     * @param railReference a repeated reference opens no second dispute
     */
    record OpenDispute(
            @Nullable Long amount,
            String reason,
            @Nullable String railReference,
            @Nullable Instant dueBy) implements Command {}

    record ChangeDisputeStatus(String disputeId, Dispute.Status to) implements Command {}

    /** The merchant concedes a dispute. */
    record AcceptDispute(String disputeId) implements Command {}

    /** The operator resolves an {@link OperatorCase}. */
    record Resolve(
            String subject,
            Resolution.Verdict verdict,
            String reason,
            String by,
            @Nullable String railReference) implements Command {}

    /** Run the payment's due work. */
    record RunDueWork() implements Command {}
}
