package io.sarraf.web.compat.evonet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.sarraf.merchant.ApiKey;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.ReferenceReservations;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.RefundNote;
import io.sarraf.payment.loop.Responder;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Evonet's Direct API. The merchant's own {@code merchantTransID} identifies a payment and each request on it. */
public final class Evonet {
    static final String NAME = "evonet";
    static final String CANCEL = "cancel";
    private static final String ALL = "/compat/evonet/payment";

    private final CompatServices services;
    private final EvonetViews views;

    private Evonet(CompatServices services) {
        this.services = services;
        this.views = new EvonetViews(services);
    }

    public static List<HttpRoute> install(CompatServices services) {
        var api = new Evonet(services);
        services.formats().add(NAME, new EvonetWebhooks(services.store(), api.views));
        services.returnUrls()
                .add(
                        NAME,
                        payment -> Map.of(
                                "merchantTransID",
                                requireNonNull(payment.terms().reference())));
        ApiPipeline pipeline =
                services.pipeline().withDialect(new ApiPipeline.Dialect(EvonetResults::error, api::authenticate, null));
        return List.of(
                pipeline.post(ALL, Permission.PAYMENTS, api::pay),
                pipeline.get(
                        ALL,
                        request -> api.query(
                                request, request.query().text("merchantTransID").required())),
                pipeline.get(ALL + "/{id}", request -> api.query(request, request.id())),
                pipeline.post(ALL + "/{id}/capture", Permission.PAYMENTS, api::capture),
                pipeline.post(ALL + "/{id}/refund", Permission.REFUNDS, api::refund),
                pipeline.post(ALL + "/{id}/cancel", Permission.PAYMENTS, api::cancel));
    }

    private ApiKey authenticate(Context context) {
        for (String echoed : List.of("DateTime", "MsgID")) {
            Optional.ofNullable(context.header(echoed)).ifPresent(value -> context.header(echoed, value));
        }
        ApiKey key = services.pipeline()
                .authenticate(requireNonNullElse(context.header("Authorization"), ""), ApiKey.Kind.SECRET);
        if (!key.tenant().merchantId().equals(context.header("KeyID"))) {
            throw new Rejection(
                    Rejection.Kind.UNAUTHENTICATED, "unknown_merchant", "KeyID must be the id of the key's merchant.");
        }
        return key;
    }

    private ApiAction pay(ApiRequest request) {
        NewPayment wanted = new EvonetPaymentFields(services).read(request);
        return services.action(
                request,
                (payment, operation) -> views.answer(payment, payment.failure().orElse(null)),
                responder -> services.orderPayments().createOrRefuse(NAME, wanted, responder));
    }

    private ApiAction query(ApiRequest request, String id) {
        return () -> {
            ReferenceReservations.Reservation reservation = services.references()
                    .find(request.tenant(), NAME, id)
                    .orElseThrow(() -> Rejection.notFound("merchantTransID"));
            Payment payment = services.store().get(request.tenant(), reservation.paymentId());
            if (payment.id().equals(reservation.subject())) {
                return views.answer(payment, null);
            }
            Operation operation = CANCEL.equals(reservation.subject())
                    ? null
                    : payment.operation(requireNonNull(reservation.subject()));
            return views.answer(
                    payment,
                    operation == null ? CANCEL : EnumNames.of(operation.kind()),
                    operation,
                    Json.load(reservation.memo(), EchoedFields.class));
        };
    }

    private ApiAction capture(ApiRequest request) {
        Payment payment = find(request, request.id());
        long amount = amount(request.body(), payment);
        return oncePerTransId(
                request,
                payment,
                "capture",
                responder -> services.payments().capture(request.tenant(), payment.id(), amount, responder));
    }

    private ApiAction refund(ApiRequest request) {
        Payment payment = find(request, request.id());
        long amount = amount(request.body(), payment);
        var note = new RefundNote(
                request.body().text("initiatingReason", 64).orNull(),
                EchoedFields.read(request.body()).merchantTransId(),
                "{}");
        return oncePerTransId(
                request,
                payment,
                "refund",
                responder -> services.payments().refund(request.tenant(), payment.id(), amount, note, responder));
    }

    private ApiAction cancel(ApiRequest request) {
        Payment payment = find(request, request.id());
        return oncePerTransId(
                request,
                payment,
                CANCEL,
                responder -> services.payments().cancel(request.tenant(), payment.id(), responder));
    }

    private ApiAction oncePerTransId(
            ApiRequest request, Payment payment, String kind, Function<Responder<Answer>, Answer> command) {
        EchoedFields echoed = EchoedFields.read(request.body());
        String id = new Field<>("merchantTransInfo.merchantTransID", Optional.ofNullable(echoed.merchantTransId()))
                .required();
        boolean cancel = kind.equals(CANCEL);
        var reservation = new ReferenceReservations.Reservation(
                NAME, id, payment.id(), cancel ? CANCEL : null, Json.store(echoed));
        return services.action(
                request,
                (after, operation) -> views.answer(after, kind, cancel ? null : operation, echoed),
                responder -> services.references().reserve(request.tenant(), reservation, responder, command));
    }

    private Payment find(ApiRequest request, String id) {
        return services.orderPayments()
                .find(request.tenant(), NAME, id)
                .orElseThrow(() -> Rejection.notFound("merchantTransID"));
    }

    private static long amount(Fields body, Payment payment) {
        Fields amount = body.object("transAmount").required();
        if (!amount.currency("currency").required().equals(payment.terms().currency())) {
            throw new Rejection(
                    Rejection.Kind.INVALID, "currency_mismatch", "transAmount.currency must be the payment's.");
        }
        return amount.majorAmount("value", payment.terms().currency()).required();
    }
}
