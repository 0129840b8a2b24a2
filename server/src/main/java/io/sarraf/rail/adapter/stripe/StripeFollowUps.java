package io.sarraf.rail.adapter.stripe;

import static java.util.Objects.requireNonNull;

import com.stripe.StripeClient;
import com.stripe.exception.StripeException;
import com.stripe.model.PaymentIntent;
import com.stripe.model.Refund;
import com.stripe.param.PaymentIntentCaptureParams;
import com.stripe.param.RefundCreateParams;
import com.stripe.param.RefundListParams;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.RailRequest;
import java.time.Duration;
import java.util.Optional;

/** Captures, voids and refunds of an intent that Stripe has approved. */
record StripeFollowUps(StripeClient stripe) {
    /** Stripe keeps an idempotency key for 24 hours. */
    private static final Duration KEY_LIFETIME = Duration.ofHours(23);

    /** @param first whether this is certainly the first time that the request is sent */
    Outcome send(RailRequest request, boolean first) throws StripeException {
        String intent = intentOf(request);
        long amount = StripeAmounts.of(request.amount(), request.currency());
        try {
            return (switch (request.kind()) {
                        case CAPTURE ->
                            read(
                                    request,
                                    stripe.v1()
                                            .paymentIntents()
                                            .capture(
                                                    intent,
                                                    PaymentIntentCaptureParams.builder()
                                                            .setAmountToCapture(amount)
                                                            .build(),
                                                    StripeIntents.key(request, "capture")));
                        case VOID -> read(request, stripe.v1().paymentIntents().cancel(intent));
                        default ->
                            Optional.of(read(stripe.v1()
                                    .refunds()
                                    .create(
                                            RefundCreateParams.builder()
                                                    .setPaymentIntent(intent)
                                                    .setAmount(amount)
                                                    .putMetadata(StripeIntents.OPERATION, request.operationId())
                                                    .build(),
                                            StripeIntents.key(request, "refund"))));
                    })
                    .orElseGet(Outcome.Unknown::new);
        } catch (StripeException e) {
            StripeErrors.log(request, e);
            if (StripeErrors.isWrongState(e)) {
                return find(request).orElseGet(Outcome.Unknown::new);
            }
            // A 404 for a repeat proves nothing, because the first request may have gone to another Stripe account.
            return StripeErrors.isRefusal(e) && (first || e.getStatusCode() != 404)
                    ? StripeErrors.of(e.getStripeError())
                    : new Outcome.Unknown();
        }
    }

    /**
     * After a 500, finding nothing at Stripe does not prove that the request failed. So it is sent again with the same
     * idempotency key until Stripe gives a result.
     */
    Outcome inquire(RailRequest request) throws StripeException {
        Optional<Outcome> found = find(request);
        boolean mayRepeat = request.timing().overdue()
                && (request.kind() == OperationKind.VOID
                        || request.now().isBefore(request.timing().startedAt().plus(KEY_LIFETIME)));
        return found.isPresent() ? found.orElseThrow() : mayRepeat ? send(request, false) : new Outcome.Unknown();
    }

    private Optional<Outcome> find(RailRequest request) throws StripeException {
        if (request.kind() == OperationKind.CAPTURE || request.kind() == OperationKind.VOID) {
            return read(request, stripe.v1().paymentIntents().retrieve(intentOf(request)));
        }
        for (Refund refund : stripe.v1()
                .refunds()
                .list(RefundListParams.builder()
                        .setPaymentIntent(intentOf(request))
                        .setLimit(100L)
                        .build())
                .autoPagingIterable()) {
            if (refund.getMetadata() != null
                    && request.operationId().equals(refund.getMetadata().get(StripeIntents.OPERATION))) {
                return Optional.of(read(refund));
            }
        }
        return Optional.empty();
    }

    /** @return empty while the hold is untouched */
    private static Optional<Outcome> read(RailRequest request, PaymentIntent intent) {
        boolean capturing = request.kind() == OperationKind.CAPTURE;
        String status = intent.getStatus();
        if (status.equals("requires_capture")) {
            return Optional.empty();
        } else if (status.equals(capturing ? "succeeded" : "canceled")) {
            // Another amount means that someone captured it at Stripe, which is for the operator to look into.
            boolean ours = !capturing
                    || intent.getAmountReceived() == null
                    || intent.getAmountReceived() == StripeAmounts.of(request.amount(), request.currency());
            return Optional.of(ours ? new Outcome.Approved(intent.getId()) : new Outcome.Unknown());
        }
        return Optional.of(
                status.equals("processing")
                        ? new Outcome.Pending(intent.getId())
                        : StripeErrors.declined(status, FailureCode.PROCESSING_ERROR));
    }

    private static Outcome read(Refund refund) {
        return switch (String.valueOf(refund.getStatus())) {
            case "succeeded" -> new Outcome.Approved(refund.getId());
            case "failed", "canceled" -> StripeErrors.declined(refund.getFailureReason(), FailureCode.BANK_DECLINED);
            default -> new Outcome.Pending(refund.getId());
        };
    }

    private static String intentOf(RailRequest request) {
        return requireNonNull(requireNonNull(request.original()).railReference());
    }
}
