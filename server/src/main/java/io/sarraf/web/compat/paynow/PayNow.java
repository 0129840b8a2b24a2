package io.sarraf.web.compat.paynow;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.sarraf.merchant.ApiKey;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.OrderPayments;
import io.sarraf.payment.core.CheckoutOptions;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.loop.Responder;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.rail.method.Institution;
import io.sarraf.web.compat.CamelCase;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.JsonBody;
import java.time.Duration;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.function.BiFunction;

/** PayNow's wallet service, in which the merchant's own front end shows the QR code and collects the account and the code. */
public final class PayNow {
    static final String NAME = "paynow";
    static final String MOUNT = "/compat/" + NAME;
    private static final String BASE = MOUNT + "/wallet-service/wallet/payment-integration";
    private static final String WEB = BASE + "/web-payment";
    private static final String SESSION = "paynow session";

    private static final Duration TIME_TO_PAY = Duration.ofMinutes(15);

    /** Much longer than the time to pay, so that the merchant can still query the status of a slow settlement. */
    private static final Duration TOKEN_LIFETIME = Duration.ofDays(1);

    private final CompatServices services;
    private final ApiPipeline pipeline;
    private final SignedRequests signatures;

    @CamelCase
    private record Session(
            String token, String paymentId, String orderId, long amountMinor, String currency, Instant expiresAt) {}

    private PayNow(CompatServices services) {
        this.services = services;
        this.pipeline =
                services.pipeline().withDialect(new ApiPipeline.Dialect(PayNowAnswers::error, this::merchant, null));
        this.signatures = new SignedRequests(services);
    }

    public static List<HttpRoute> install(CompatServices services) {
        var api = new PayNow(services);
        var steps = new PayNowSteps(services.relayedPayments());
        return List.of(
                api.pipeline.post(WEB + "/initiate", Permission.PAYMENTS, api::initiate),
                api.step(HandlerType.POST, WEB + "/one-pay/merchant-qr", (request, payment) -> steps.qr(payment)),
                api.step(HandlerType.POST, WEB + "/paynow/merchant-qr", (request, payment) -> steps.qr(payment)),
                api.step(
                        HandlerType.POST,
                        WEB + "/initiate-payment-request",
                        (request, payment) -> steps.account(request, payment, Institution.Kind.BANK)),
                api.step(
                        HandlerType.POST,
                        WEB + "/paynow/initiate-payment-request",
                        (request, payment) -> steps.account(request, payment, Institution.Kind.WALLET)),
                api.step(
                        HandlerType.POST,
                        BASE + "/payment-request",
                        (request, payment) ->
                                steps.code(request, payment, after -> PayNowAnswers.ok("Payment requested."))),
                api.step(
                        HandlerType.POST,
                        WEB + "/paynow/process-payment-request",
                        (request, payment) ->
                                steps.code(request, payment, after -> PayNowAnswers.status(services, after))),
                api.read(HandlerType.POST, WEB + "/check-status", api::status),
                api.read(
                        HandlerType.GET,
                        BASE + "/get-institution-list",
                        (request, payment) -> steps.institutions(payment)));
    }

    private ApiKey merchant(Context context) {
        String publishable = context.header("Api-Key");
        String secret = context.header("Secret-Key");
        if (publishable == null || secret == null) {
            throw new Rejection(
                    Rejection.Kind.UNAUTHENTICATED,
                    "merchant_credentials_missing",
                    "Send the publishable key as Api-Key and the secret key as Secret-Key.");
        }
        ApiKey key = services.pipeline().authenticate(secret, ApiKey.Kind.SECRET);
        if (!services.pipeline()
                .authenticate(publishable, ApiKey.Kind.PUBLISHABLE)
                .tenant()
                .equals(key.tenant())) {
            throw PayNowAnswers.rejected("The two keys are not of one merchant and mode.");
        }
        signatures.check(context, key.tenant());
        findIdempotencyKey(context);
        return key;
    }

    private ApiAction initiate(ApiRequest request) {
        Fields body = request.body();
        String orderId = body.text("orderId", 255)
                .check(id -> !id.isEmpty(), "must not be empty")
                .required();
        String keyId = services.pipeline()
                .authenticate(request.context().header("Secret-Key"), ApiKey.Kind.SECRET)
                .id();
        long amount = body.amount("amountMinor").required();
        Currency currency = body.currency("currency").required();
        NewPayment wanted = request.newPayment(amount, currency)
                .api(NAME)
                .start(CheckoutOptions.Start.RELAYED)
                .expiresIn(TIME_TO_PAY)
                .reference(orderId)
                .returnUrl(body.url("callbackUrl").orNull());
        Responder<Answer> session = (payment, operation) -> PayNowAnswers.ok(new Session(
                services.jwts().issue(SESSION, keyId + " " + payment.id(), TOKEN_LIFETIME),
                PayNowAnswers.paymentId(payment),
                orderId,
                amount,
                currency.getCurrencyCode(),
                payment.payBy()));
        var order = new OrderPayments.Order(request.tenant(), NAME, orderId, amount, currency);
        return ApiAction.repeatable(() -> services.orderPayments().createUnlessOpenOrPaid(order, wanted, session));
    }

    private Answer status(ApiRequest request, Payment payment) {
        if (request.body()
                .text("orderId", 255)
                .value()
                .filter(id -> !id.equals(payment.terms().reference()))
                .isPresent()) {
            throw PayNowAnswers.noSession();
        }
        return PayNowAnswers.status(services, payment);
    }

    private HttpRoute step(HandlerType method, String path, BiFunction<ApiRequest, Payment, Answer> step) {
        return pipeline.forCaller(method, path, context -> {
            Payment payment = session(context);
            findIdempotencyKey(context);
            return new ApiPipeline.Caller(
                    payment.tenant(),
                    payment.id(),
                    request -> ApiAction.repeatable(() -> step.apply(request, payment)));
        });
    }

    /** A read is never replayed. Otherwise a client that polls with one idempotency key would never see a change. */
    private HttpRoute read(HandlerType method, String path, BiFunction<ApiRequest, Payment, Answer> read) {
        return pipeline.forCaller(method, path, context -> {
            Payment payment = session(context);
            return new ApiPipeline.Caller(
                    payment.tenant(),
                    payment.id(),
                    request -> ApiAction.neverReplayed(() -> read.apply(request, payment)));
        });
    }

    /** A session is valid only as long as the API key that created it. */
    private Payment session(Context context) {
        Payment payment = services.jwts()
                .subjectOf(SESSION, ApiPipeline.bearer(context))
                .map(subject -> subject.split(" ", 2))
                .flatMap(ids -> services.keys()
                        .findValid(ids[0])
                        .flatMap(key -> services.store().find(key.tenant(), ids[1])))
                .orElseThrow(() -> PayNowAnswers.rejected("The session token is missing, wrong or expired."));
        signatures.check(context, payment.tenant());
        return payment;
    }

    /** The vendor does not say whether the idempotency key is a header or a body field, so both are accepted. */
    private static void findIdempotencyKey(Context context) {
        new Fields(JsonBody.read(context))
                .text("idempotencyKey", 255)
                .value()
                .ifPresent(key -> context.attribute(ApiPipeline.IDEMPOTENCY_HEADER, key));
    }
}
