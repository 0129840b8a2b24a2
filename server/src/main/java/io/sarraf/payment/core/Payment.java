package io.sarraf.payment.core;

import static java.util.Objects.requireNonNull;

import io.sarraf.platform.Ids;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Approval;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.PayerAction;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A payment and everything that has been asked of a rail for it. Totals and dates are worked out from the operations,
 * so they cannot disagree with them.
 *
 * @param version 0 until it is first stored
 * @param card the vault's copy of the card, while an attempt is open
 */
public record Payment(
        Tenant tenant,
        String id,
        int version,
        PaymentTerms terms,
        PaymentStatus status,
        List<Operation> operations,
        BackOfficeCases cases,
        @Nullable Ciphertext card,
        int eventCount,
        Instant createdAt) {
    private static final String PREFIX = "pay";
    private static final Pattern CHILD_ID = Pattern.compile("(op|re|dp)_[0-9a-z]{" + (Ids.LENGTH + 3) + "}");

    public static Payment create(Tenant tenant, PaymentTerms terms, Instant now) {
        return new Payment(
                tenant,
                Ids.next(PREFIX, now),
                0,
                terms,
                PaymentStatus.PENDING,
                List.of(),
                BackOfficeCases.NONE,
                null,
                0,
                now);
    }

    /** The lowest id that a payment created at this instant can have. */
    public static String lowestIdAt(Instant instant) {
        return Ids.lowestAt(PREFIX, instant);
    }

    /** An operation's id is its payment's id with a serial number, so the payment's id can be read from it. */
    public static String paymentIdOf(String operationId) {
        int start = operationId.indexOf('_');
        return PREFIX + operationId.substring(start, start + 1 + Ids.LENGTH);
    }

    /** As {@link #paymentIdOf}, for text from outside that may not be the id of an operation or a dispute. */
    public static Optional<String> findPaymentIdOf(String text) {
        return CHILD_ID.matcher(text).matches() ? Optional.of(paymentIdOf(text)) : Optional.empty();
    }

    String nextOperationId(OperationKind kind) {
        return serialId(kind == OperationKind.REFUND ? "re" : "op", operations.size());
    }

    String serialId(String prefix, int earlier) {
        return prefix
                + id.substring(PREFIX.length())
                + Integer.toString(1001 + earlier).substring(1);
    }

    public Operation operation(String operationId) {
        return operations.stream()
                .filter(operation -> operation.id().equals(operationId))
                .findFirst()
                .orElseThrow(() -> Rejection.notFound("operation"));
    }

    public List<Operation> all(OperationKind kind) {
        return operations.stream().filter(operation -> operation.kind() == kind).toList();
    }

    List<Operation> childrenOf(Operation parent, OperationKind kind) {
        return all(kind).stream()
                .filter(operation -> parent.id().equals(operation.parentId()))
                .toList();
    }

    public List<Operation> attempts() {
        return operations.stream()
                .filter(operation -> operation.kind().isAttempt())
                .toList();
    }

    /** Whether a payer uses, or has used, our pages for this payment. */
    public boolean involvesPayer() {
        return terms.checkout().start() != CheckoutOptions.Start.MERCHANT
                || attempt().flatMap(Operation::interaction).isPresent();
    }

    /** Whether an attempt may start. An attempt that is waiting for the payer would then be abandoned. */
    public boolean isPayableAt(Instant now) {
        boolean waiting = status == PaymentStatus.PENDING || status == PaymentStatus.REQUIRES_ACTION;
        return terms.checkout().start() == CheckoutOptions.Start.MERCHANT
                ? status == PaymentStatus.PENDING
                : waiting && !isPastDeadline(now);
    }

    /** How many more declines end a payment that may be tried again. */
    public long declinesLeft() {
        return AttemptRules.MAX_DECLINES
                - attempts().stream()
                        .flatMap(attempt -> attempt.failure().stream())
                        .filter(failure -> failure.code().isDecline())
                        .count();
    }

    public Instant payBy() {
        return createdAt.plusSeconds(terms.expiresInSeconds());
    }

    public boolean isPastDeadline(Instant now) {
        return !now.isBefore(payBy());
    }

    /** The newest attempt. No other can be open or have succeeded. */
    public Optional<Operation> attempt() {
        return last(operation -> operation.kind().isAttempt());
    }

    /** What the payer must do now. */
    public Optional<PayerAction> awaitedAction() {
        return attempt().flatMap(Operation::awaitedAction);
    }

    /** What the newest attempt pays with. */
    public Optional<PaymentMethod> method() {
        return attempt().map(Operation::attempt).map(Attempt::method);
    }

    /** The details that the rail returned for the newest attempt. */
    public Optional<Approval> approval() {
        return attempt().map(Operation::attempt).map(Attempt::result);
    }

    /** The sale or capture that took the money. */
    public Optional<Operation> charge() {
        return last(operation -> operation.hasSucceeded()
                && (operation.kind() == OperationKind.SALE || operation.kind() == OperationKind.CAPTURE));
    }

    public boolean isBeingCaptured() {
        return all(OperationKind.CAPTURE).stream().anyMatch(Operation::isOpen);
    }

    public long amountCaptured() {
        return charge().map(Operation::amount).orElse(0L);
    }

    /** For places that show only one amount: the captured amount, or the requested amount before a capture. */
    public long capturedOrRequestedAmount() {
        return charge().map(Operation::amount).orElse(terms.amount());
    }

    public long amountRefunded() {
        return refunds(Operation::hasSucceeded);
    }

    public long amountRefundedOrPending() {
        return refunds(refund -> refund.hasSucceeded() || refund.isOpen());
    }

    /** The saved card that paid, or that this payment has saved. Its id is made from the payment's. */
    public Optional<String> savedCardId() {
        boolean saved = terms.onFile().save()
                && attempt()
                        .filter(attempt -> attempt.hasSucceeded()
                                && requireNonNull(attempt.attempt()).method().card() != null)
                        .isPresent();
        return saved
                ? Optional.of(newCardId())
                : Optional.ofNullable(terms.onFile().cardId());
    }

    /** The id that its card will have if it is saved. */
    public String newCardId() {
        return "pm" + id.substring(PREFIX.length());
    }

    /** What later off-session payments must quote. */
    public Optional<String> seriesReference() {
        return approval().map(Approval::seriesReference);
    }

    /** What is left once every refund and dispute that has reached the payer, or still might, is counted. */
    public long amountRefundable() {
        return Math.max(0, amountCaptured() - refunds(refund -> refund.failure().isEmpty()) - cases.amountDisputed());
    }

    /** What could be refunded when this refund began. */
    public long amountRefundableBefore(Operation refund) {
        long disputed = cases.disputes().stream()
                .filter(dispute -> dispute.status() != Dispute.Status.WON
                        && dispute.openedAt().isBefore(refund.startedAt()))
                .mapToLong(Dispute::amount)
                .sum();
        long refunded = refunds(earlier ->
                earlier.id().compareTo(refund.id()) < 0 && earlier.failure().isEmpty());
        return Math.max(refund.amount(), amountCaptured() - refunded - disputed);
    }

    /** The fee that the operator keeps. */
    public long fee() {
        return terms.fee().on(amountCaptured()) - terms.fee().returned(amountCaptured(), amountRefunded());
    }

    /** When an unpaid payment or a hold expires. */
    public Optional<Instant> expiresAt() {
        return status.isUndecided()
                ? Optional.of(payBy())
                : heldSince().map(since -> since.plus(PaymentTerms.HOLD_DURATION));
    }

    /** When a hold is captured automatically. */
    public Optional<Instant> captureAt() {
        Long delay = terms.captureAfterSeconds();
        // A merchant's own try at a capture stops the timer, which must not take more than they last asked for.
        return delay == null
                ? Optional.empty()
                : heldSince()
                        .map(since -> since.plusSeconds(delay))
                        .filter(at -> all(OperationKind.CAPTURE).stream()
                                .noneMatch(capture ->
                                        capture.startedAt().isBefore(at) || capture.amount() != terms.amount()));
    }

    /** Why the payment, or the latest try at paying or capturing it, failed. */
    public Optional<Failure> failure() {
        return switch (status) {
            case PENDING, FAILED, REQUIRES_ACTION -> attempt().flatMap(Operation::failure);
            case EXPIRED ->
                attempt().filter(Operation::hasSucceeded).isPresent()
                        ? Optional.empty()
                        : attempt()
                                .flatMap(Operation::failure)
                                .filter(failure -> failure.code().isTimeout())
                                .or(() -> Optional.of(new Failure(FailureCode.SESSION_TIMEOUT, null)));
            case AUTHORIZED ->
                last(operation -> operation.kind() == OperationKind.CAPTURE).flatMap(Operation::failure);
            case PROCESSING, CAPTURED, PARTIALLY_REFUNDED, REFUNDED, CANCELED, VERIFIED -> Optional.empty();
        };
    }

    private Optional<Instant> heldSince() {
        return status == PaymentStatus.AUTHORIZED
                        && attempt().orElseThrow().progress() instanceof Progress.Succeeded(Instant at)
                ? Optional.of(at)
                : Optional.empty();
    }

    private long refunds(Predicate<Operation> counted) {
        return all(OperationKind.REFUND).stream()
                .filter(counted)
                .mapToLong(Operation::amount)
                .sum();
    }

    private Optional<Operation> last(Predicate<Operation> wanted) {
        return operations.reversed().stream().filter(wanted).findFirst();
    }
}
