package io.sarraf.web.compat.evonet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.sarraf.merchant.ApiKey;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.Responder;
import io.sarraf.payment.UniqueReferences;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.RefundNote;
import io.sarraf.platform.Json;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.compat.Kit;
import io.sarraf.web.compat.Order;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.Gate;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Work;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Evonet's Direct API. A payment and each request on it go by the merchant's own {@code merchantTransID}. */
public final class Evonet {
    static final String NAME = "evonet";
    static final String CANCEL = "cancel";
    private static final String ALL = "/compat/evonet/payment";

    private final Kit kit;
    private final EvonetViews views;

    private Evonet(Kit kit) {
        this.kit = kit;
        this.views = new EvonetViews(kit);
    }

    public static List<HttpRoute> install(Kit kit) {
        var api = new Evonet(kit);
        kit.formats().add(NAME, new EvonetWebhooks(kit.store(), api.views));
        kit.exits()
                .add(
                        NAME,
                        payment -> Map.of(
                                "merchantTransID",
                                requireNonNull(payment.terms().reference())));
        Gate gate = kit.gate().speaking(new Gate.Dialect(Results::error, api::authenticate, null));
        return List.of(
                gate.post(ALL, Permission.PAYMENTS, api::pay),
                gate.get(
                        ALL,
                        request -> api.query(
                                request, request.query().text("merchantTransID").required())),
                gate.get(ALL + "/{id}", request -> api.query(request, request.id())),
                gate.post(ALL + "/{id}/capture", Permission.PAYMENTS, api::capture),
                gate.post(ALL + "/{id}/refund", Permission.REFUNDS, api::refund),
                gate.post(ALL + "/{id}/cancel", Permission.PAYMENTS, api::cancel));
    }

    private ApiKey authenticate(Context context) {
        for (String echoed : List.of("DateTime", "MsgID")) {
            Optional.ofNullable(context.header(echoed)).ifPresent(value -> context.header(echoed, value));
        }
        ApiKey key =
                kit.gate().authenticate(requireNonNullElse(context.header("Authorization"), ""), ApiKey.Kind.SECRET);
        if (!key.tenant().merchantId().equals(context.header("KeyID"))) {
            throw new Rejection(
                    Rejection.Kind.UNAUTHENTICATED, "unknown_merchant", "KeyID must be the id of the key's merchant.");
        }
        return key;
    }

    private Work pay(ApiRequest request) {
        Order order = new EvonetOrders(kit).read(request);
        return kit.work(
                request,
                (payment, operation) -> views.answer(payment, payment.failure().orElse(null)),
                responder -> kit.payOnce().startFirst(NAME, kit.start(request, order), responder));
    }

    private Work query(ApiRequest request, String id) {
        return () -> {
            UniqueReferences.Reservation reservation = kit.references()
                    .find(request.tenant(), NAME, id)
                    .orElseThrow(() -> Rejection.notFound("merchantTransID"));
            Payment payment = kit.store().get(request.tenant(), reservation.paymentId());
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
                    Json.load(reservation.memo(), Echo.class));
        };
    }

    private Work capture(ApiRequest request) {
        Payment payment = find(request, request.id());
        long amount = amount(request.body(), payment);
        return once(
                request,
                payment,
                "capture",
                responder -> kit.payments().capture(request.tenant(), payment.id(), amount, responder));
    }

    private Work refund(ApiRequest request) {
        Payment payment = find(request, request.id());
        long amount = amount(request.body(), payment);
        var note = new RefundNote(
                request.body().text("initiatingReason", 64).orNull(),
                Echo.read(request.body()).merchantTransId(),
                "{}");
        return once(
                request,
                payment,
                "refund",
                responder -> kit.payments().refund(request.tenant(), payment.id(), amount, note, responder));
    }

    private Work cancel(ApiRequest request) {
        Payment payment = find(request, request.id());
        return once(
                request,
                payment,
                CANCEL,
                responder -> kit.payments().cancel(request.tenant(), payment.id(), responder));
    }

    private Work once(ApiRequest request, Payment payment, String kind, Function<Responder<Answer>, Answer> command) {
        Echo echo = Echo.read(request.body());
        String id = new Field<>("merchantTransInfo.merchantTransID", Optional.ofNullable(echo.merchantTransId()))
                .required();
        boolean cancel = kind.equals(CANCEL);
        var reservation =
                new UniqueReferences.Reservation(NAME, id, payment.id(), cancel ? CANCEL : null, Json.store(echo));
        return kit.work(
                request,
                (after, operation) -> views.answer(after, kind, cancel ? null : operation, echo),
                responder -> kit.references().reserve(request.tenant(), reservation, responder, command));
    }

    private Payment find(ApiRequest request, String id) {
        return kit.payOnce().find(request.tenant(), NAME, id).orElseThrow(() -> Rejection.notFound("merchantTransID"));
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
