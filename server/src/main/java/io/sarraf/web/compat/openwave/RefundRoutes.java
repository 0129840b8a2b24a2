package io.sarraf.web.compat.openwave;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.Progress;
import io.sarraf.payment.core.RefundNote;
import io.sarraf.payment.view.FailureView;
import io.sarraf.payment.view.RefundView;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Page;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.rail.Approval;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.TenantIds;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Refunds of sessions. */
final class RefundRoutes {
    private static final String PAYMENTS = OpenWave.GATEWAY + "/payments";

    private final CompatServices services;

    @WithBuilder
    record Refund(
            String refundId,
            String sessionId,
            String status,
            long amount,
            String currency,
            @Nullable String reference,
            @Nullable String merchantReference,
            @Nullable String reason,
            long originalPaymentAmount,
            long refundableAmountBefore,
            long refundableAmountAfter,
            @Nullable String rail,
            @Nullable String reversalReference,
            @Nullable String failureReason,
            @Nullable String failureMessage,
            @JsonRawValue String metadata,
            Instant createdAt,
            Instant processingAt,
            @Nullable Instant completedAt,
            @Nullable Instant failedAt) {}

    RefundRoutes(CompatServices services) {
        this.services = services;
    }

    static String failureReason(FailureCode code) {
        return switch (code) {
            case RAIL_UNAVAILABLE -> "RAIL_UNAVAILABLE";
            case PROCESSING_ERROR -> "TEMPORARY_PROCESSING_ERROR";
            case FRAUD_REJECTED -> "COMPLIANCE_REVIEW";
            case UNKNOWN -> "UNKNOWN";
            default -> "BANK_REJECTED";
        };
    }

    static String rail(Approval.Settlement settlement) {
        return settlement == Approval.Settlement.INTERNAL ? "SAME_BANK_REVERSAL" : "LYPAY_REVERSAL";
    }

    List<HttpRoute> routes(ApiPipeline pipeline) {
        List<HttpRoute> routes = new ArrayList<>(List.of(pipeline.get(PAYMENTS + "/refunds/{id}", this::get)));
        for (String all : List.of(PAYMENTS + "/sessions", PAYMENTS)) {
            routes.add(pipeline.post(all + "/{id}/refunds", Permission.REFUNDS, this::create));
            routes.add(pipeline.get(all + "/{id}/refunds", this::list));
        }
        return routes;
    }

    private ApiAction create(ApiRequest request) {
        Payment payment = SessionIds.findOwn(services.store(), request);
        Fields body = request.body();
        long amount = body.amount("amount").required();
        if (!body.currency("currency")
                .or(payment.terms().currency())
                .equals(payment.terms().currency())) {
            throw new Rejection(
                    Rejection.Kind.INVALID, "currency_mismatch", "A refund is in its payment's currency.", "currency");
        }
        var note = new RefundNote(
                body.text("reason", 64).orNull(),
                FieldAliases.reference(body),
                body.metadata("metadata").or("{}"));
        return services.action(
                request, (refunded, refund) -> Answer.created(view(refunded, requireNonNull(refund))), responder -> {
                    try {
                        return services.payments().refund(request.tenant(), payment.id(), amount, note, responder);
                    } catch (Rejection refused) {
                        boolean state = refused.code().equals("invalid_state");
                        throw state || refused.code().equals("amount_too_high")
                                ? Rejection.conflict(
                                        state && !payment.status().isPaid()
                                                ? "payment_not_completed"
                                                : "amount_exceeds_refundable",
                                        refused.getMessage())
                                : refused;
                    }
                });
    }

    private ApiAction list(ApiRequest request) {
        Payment payment = SessionIds.findOwn(services.store(), request);
        Page.Request page = NumberedPage.request(request.query());
        List<Operation> refunds = payment.all(OperationKind.REFUND).reversed();
        return () -> NumberedPage.answer(
                refunds.stream()
                        .skip(page.skip())
                        .limit(page.limit())
                        .map(refund -> view(payment, refund))
                        .toList(),
                refunds.size(),
                page);
    }

    private ApiAction get(ApiRequest request) {
        String id = TenantIds.withPrefix("re", request.id());
        return () -> Answer.ok(Optional.of(id)
                .filter(whole -> whole.length() > Ids.LENGTH + 3)
                .flatMap(whole -> services.store().find(request.tenant(), Payment.paymentIdOf(whole)))
                .flatMap(payment -> payment.all(OperationKind.REFUND).stream()
                        .filter(refund -> refund.id().equals(id))
                        .findFirst()
                        .map(refund -> view(payment, refund)))
                .orElseThrow(
                        () -> new Rejection(Rejection.Kind.NOT_FOUND, "refund_not_found", "There is no such refund.")));
    }

    private static Refund view(Payment payment, Operation refund) {
        RefundView ours = RefundView.of(payment, refund);
        long before = payment.amountRefundableBefore(refund);
        FailureView failure = ours.failure();
        String status = switch (ours.status()) {
            case PENDING -> "PROCESSING";
            case SUCCEEDED -> "COMPLETED";
            case FAILED -> "FAILED";
        };
        return RefundBuilder.builder()
                .refundId(TenantIds.withPrefix("rfd", refund.id()))
                .sessionId(SessionIds.of(payment))
                .status(status)
                .amount(refund.amount())
                .currency(ours.currency())
                .originalPaymentAmount(payment.amountCaptured())
                .refundableAmountBefore(before)
                .refundableAmountAfter(failure == null ? before - refund.amount() : before)
                .metadata(ours.metadata())
                .createdAt(refund.startedAt())
                .processingAt(refund.startedAt())
                .reference(ours.reference())
                .merchantReference(ours.reference())
                .reason(ours.reason())
                .rail(SessionView.transfer(payment)
                        .map(transfer -> rail(transfer.settlementType()))
                        .orElse(null))
                .reversalReference(refund.railReference())
                .failureReason(failure == null ? null : failureReason(failure.code()))
                .failureMessage(failure == null ? null : failure.message())
                .completedAt(refund.progress() instanceof Progress.Succeeded(Instant at) ? at : null)
                .failedAt(refund.progress() instanceof Progress.Failed failed ? failed.at() : null)
                .build();
    }
}
