package io.sarraf.web.compat.paymentapi;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.store.PaymentFilterBuilder;
import io.sarraf.platform.Page;
import io.sarraf.platform.WithBuilder;
import io.sarraf.vault.CardBrand;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.Uuids;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Query;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code /api/v1/transactions}: one for each payment, with its refunds as a total. */
record TransactionRoutes(CompatServices services) {
    private static final String ALL = PaymentApi.BASE + "/v1/transactions";

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @WithBuilder
    record Transaction(
            String id,
            String paymentId,
            String merchantId,
            String type,
            String status,
            long amount,
            String currency,
            @Nullable Long amountMad,
            @Nullable CardBrand cardBrand,
            @Nullable String cardLast4,
            int fraudScore,
            long capturedAmount,
            long refundedAmount,
            @Nullable String authCode,
            long processingFee,
            long netAmount,
            @Nullable Instant authorizedAt,
            @Nullable Instant capturedAt,
            Instant createdAt) {}

    private record Transactions(List<Transaction> transactions, long total) {}

    List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.get(ALL, this::list),
                pipeline.get(
                        ALL + "/{id}",
                        request -> () -> Envelopes.ok(view(services.findByUuid(request.tenant(), request.id())
                                .filter(payment -> payment.attempt().isPresent())
                                .orElseThrow(() -> Envelopes.notFound("transaction"))))));
    }

    private ApiAction list(ApiRequest request) {
        Query query = request.query();
        PaymentStatus status = query.text("status")
                .parse(
                        name -> Stream.of(PaymentStatus.values())
                                .filter(ours -> !ours.isUndecided()
                                        && Charge.status(ours).equals(name))
                                .findFirst(),
                        "must be authorized, captured, voided, refunded, partially_refunded, failed or expired")
                .orNull();
        var filter =
                PaymentFilterBuilder.builder().attempted(true).status(status).build();
        var page = new Page.Request(
                Math.min(
                        100, query.number("limit", 1, Integer.MAX_VALUE).or(10L).intValue()),
                null,
                query.number("offset", 0, Integer.MAX_VALUE).or(0L));
        return () -> Envelopes.ok(new Transactions(
                services.search()
                        .list(request.tenant(), filter, page)
                        .map(TransactionRoutes::view)
                        .data(),
                services.search().count(request.tenant(), filter)));
    }

    private static Transaction view(Payment payment) {
        Charge charge = Charge.of(payment, payment.status(), null);
        return TransactionBuilder.builder()
                .id(requireNonNull(charge.transactionId()))
                .paymentId(charge.id())
                .merchantId(Uuids.of(payment.tenant().merchantId()))
                .type("authorize")
                .status(charge.status())
                .amount(charge.amount())
                .currency(charge.currency())
                .fraudScore(charge.fraudScore())
                .capturedAmount(payment.amountCaptured())
                .refundedAmount(payment.amountRefunded())
                .processingFee(payment.fee())
                .netAmount(payment.amountCaptured() - payment.amountRefunded() - payment.fee())
                .createdAt(payment.createdAt())
                .amountMad(charge.currency().equals("MAD") ? charge.amount() : null)
                .cardBrand(charge.cardBrand())
                .cardLast4(charge.cardLast4())
                .authCode(charge.authCode())
                .authorizedAt(payment.attempt().flatMap(Operation::succeededAt).orElse(null))
                .capturedAt(payment.charge().flatMap(Operation::succeededAt).orElse(null))
                .build();
    }
}
