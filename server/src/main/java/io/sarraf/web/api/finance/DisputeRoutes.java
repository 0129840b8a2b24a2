package io.sarraf.web.api.finance;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.Disputes;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Dispute;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.payment.view.DisputeView;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.Download;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.PaymentAction;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code /v1/disputes}, and the operator's and the sandbox's ways to open and close one. */
public final class DisputeRoutes {
    private static final String ONE = "/v1/disputes/{id}";
    private static final String MERCHANT = "/admin/v1/merchants/{id}";

    private final Disputes disputes;
    private final Payments payments;
    private final PaymentStore store;

    private enum Verdict {
        WON,
        LOST
    }

    public DisputeRoutes(Disputes disputes, Payments payments, PaymentStore store) {
        this.disputes = disputes;
        this.payments = payments;
        this.store = store;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.get("/v1/disputes", request -> list(request, request.tenant())),
                pipeline.get(ONE, request -> () -> Answer.ok(disputes.get(request.tenant(), request.id()))),
                pipeline.post(ONE + "/evidence", Permission.DISPUTES, this::evidence),
                pipeline.post(
                        ONE + "/accept",
                        Permission.DISPUTES,
                        request ->
                                ApiAction.repeatable(() -> Answer.ok(disputes.accept(request.tenant(), request.id())))),
                pipeline.post(ONE + "/files", Permission.DISPUTES, (ApiPipeline.FileHandler) this::attach),
                pipeline.get(ONE + "/files/{file_id}", request -> () -> {
                    Map.Entry<String, byte[]> file =
                            disputes.file(request.tenant(), request.id(), request.path("file_id"));
                    return Download.send(
                            request, file.getKey(), "application/octet-stream", out -> out.write(file.getValue()));
                }),
                pipeline.post("/v1/test/payments/{id}/dispute", Permission.PAYMENTS, request -> {
                    request.requireTestMode();
                    return open(request, store.getForMerchant(request.tenant(), request.id()));
                }),
                pipeline.post("/v1/test/disputes/{id}/close", Permission.PAYMENTS, request -> {
                    request.requireTestMode();
                    return close(request, request.tenant(), request.id());
                }),
                pipeline.admin(HandlerType.GET, "/admin/v1/disputes", request -> list(request, null)),
                pipeline.admin(
                        HandlerType.POST,
                        MERCHANT + "/payments/{payment_id}/disputes",
                        request -> open(request, store.getInEitherMode(request.id(), request.path("payment_id")))),
                pipeline.admin(HandlerType.POST, MERCHANT + "/disputes/{dispute_id}/close", request -> {
                    String id = request.path("dispute_id");
                    return close(
                            request,
                            store.getInEitherMode(
                                            request.id(),
                                            Payment.findPaymentIdOf(id)
                                                    .orElseThrow(() -> Rejection.notFound("dispute")))
                                    .tenant(),
                            id);
                }));
    }

    private ApiAction list(ApiRequest request, @Nullable Tenant tenant) {
        Dispute.Status status =
                request.query().choice("status", Dispute.Status.class).orNull();
        return request.paged(page -> disputes.list(tenant, status, page));
    }

    private ApiAction open(ApiRequest request, Payment payment) {
        Fields body = request.body();
        var claim = new Command.OpenDispute(
                body.amount("amount").orNull(),
                body.name("reason").or("general"),
                body.name("rail_reference").orNull(),
                body.dateNear("due_by", LocalDate.ofInstant(payment.createdAt(), ZoneOffset.UTC))
                        .map(day -> day.atTime(23, 59, 59).toInstant(ZoneOffset.UTC))
                        .orNull());
        return new PaymentAction(
                payments,
                payment.tenant(),
                (after, operation) -> Answer.created(
                        DisputeView.of(after, after.cases().disputeFor(claim).id())),
                responder -> payments.openDispute(payment, claim, responder));
    }

    private ApiAction close(ApiRequest request, Tenant tenant, String id) {
        disputes.get(tenant, id);
        Dispute.Status status = request.body().choice("outcome", Verdict.class).required() == Verdict.WON
                ? Dispute.Status.WON
                : Dispute.Status.LOST;
        return ApiAction.repeatable(() -> Answer.ok(disputes.changeStatus(tenant, id, status)));
    }

    private ApiAction evidence(ApiRequest request) {
        disputes.get(request.tenant(), request.id());
        String text = request.body()
                .text("text", 20_000)
                .check(given -> !given.isBlank(), "must not be blank")
                .required();
        return ApiAction.repeatable(() -> Answer.ok(disputes.submitEvidence(request.tenant(), request.id(), text)));
    }

    private ApiAction attach(ApiRequest request) {
        disputes.get(request.tenant(), request.id());
        String name = request.query()
                .text("name")
                .check(given -> given.matches("[^/\\\\\\p{Cc}]{1,200}"), "must be a file's name")
                .required();
        return () -> {
            byte[] content = request.upload().bytes(Disputes.MAX_FILE_BYTES);
            if (content.length == 0) {
                throw Rejection.invalid("file", "is empty");
            }
            return Answer.created(disputes.attach(request.tenant(), request.id(), name, content));
        };
    }
}
