package io.sarraf.payment.core;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Route;
import io.sarraf.webhook.EventType;
import java.util.List;

/** The rules for a request to capture, cancel or refund a payment. */
final class RequestRules {
    /** Operations are stored in the payment's row, so their number is limited. */
    private static final int MAX_REFUNDS = 200;

    private static final int MAX_CAPTURES = 20;

    private RequestRules() {}

    static void cancelByPayer(ChangeDraft draft) {
        requireStatus(draft.payment(), "canceled by the payer", PaymentStatus.PENDING, PaymentStatus.REQUIRES_ACTION);
        cancel(draft);
    }

    static void capture(ChangeDraft draft, Command.Capture capture) {
        Payment payment = draft.payment();
        requireIdleHold(payment, "captured");
        // The timer that expires the hold may be a moment behind.
        if (!draft.now().isBefore(payment.expiresAt().orElseThrow())) {
            throw Rejection.conflict("invalid_state", "The hold has expired, so it cannot be captured.");
        }
        long held = payment.terms().amount();
        long amount = requireNonNullElse(capture.amount(), held);
        requireAtMost(amount, held, "held");
        requireAmountStep(amount, payment.attempt().orElseThrow().route());
        requireBelowLimit(payment, OperationKind.CAPTURE, MAX_CAPTURES);
        draft.startFollowUp(payment.attempt().orElseThrow(), OperationKind.CAPTURE, amount, null);
    }

    /** The cancellation is final at once, because nothing will be captured. {@link DueWork} then voids any hold. */
    static void cancel(ChangeDraft draft) {
        Payment payment = draft.payment();
        if (payment.status() != PaymentStatus.PENDING && payment.status() != PaymentStatus.REQUIRES_ACTION) {
            requireIdleHold(payment, "canceled");
        }
        AttemptRules.abandon(draft);
        draft.moveTo(PaymentStatus.CANCELED, EventType.PAYMENT_CANCELED);
    }

    static void refund(ChangeDraft draft, Command.Refund refund) {
        Payment payment = draft.payment();
        requireStatus(payment, "refunded", PaymentStatus.CAPTURED, PaymentStatus.PARTIALLY_REFUNDED);
        Operation charge = payment.charge().orElseThrow();
        if (!charge.route().capabilities().refunds()) {
            throw Rejection.conflict("refund_not_supported", "The rail that took this payment cannot refund.");
        }
        long left = payment.amountRefundable();
        long amount = requireNonNullElse(refund.amount(), Math.max(left, 1));
        requireAtMost(amount, left, "left to refund, counting pending refunds and disputes");
        requireAmountStep(amount, charge.route());
        requireBelowLimit(payment, OperationKind.REFUND, MAX_REFUNDS);
        Postings.refundStarted(draft, draft.startFollowUp(charge, OperationKind.REFUND, amount, refund.note()));
    }

    private static void requireIdleHold(Payment payment, String done) {
        requireStatus(payment, done, PaymentStatus.AUTHORIZED);
        if (payment.isBeingCaptured()) {
            throw Rejection.conflict(
                    "capture_in_progress",
                    "A capture is with the bank, so the payment cannot be " + done + " until its outcome is known.");
        }
    }

    private static void requireStatus(Payment payment, String done, PaymentStatus... allowed) {
        if (!List.of(allowed).contains(payment.status())) {
            throw Rejection.conflict(
                    "invalid_state",
                    "The payment's status is " + EnumNames.of(payment.status()) + ", so it cannot be " + done + ".");
        }
    }

    static void requireAtMost(long amount, long max, String what) {
        if (amount > max) {
            throw new Rejection(
                    Rejection.Kind.CONFLICT, "amount_too_high", "Only " + max + " is " + what + ".", "amount");
        }
    }

    private static void requireAmountStep(long amount, Route route) {
        if (route.amountStep() != null && amount % route.amountStep() != 0) {
            throw Rejection.invalid(
                    "amount", "must be a multiple of " + route.amountStep() + ", for the rail that took this payment");
        }
    }

    private static void requireBelowLimit(Payment payment, OperationKind kind, int max) {
        if (payment.all(kind).size() >= max) {
            throw Rejection.conflict(
                    "too_many_operations", "A payment can have at most " + max + " " + EnumNames.of(kind) + "s.");
        }
    }
}
