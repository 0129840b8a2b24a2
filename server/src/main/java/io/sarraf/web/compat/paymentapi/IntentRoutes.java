package io.sarraf.web.compat.paymentapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.javalin.http.HandlerType;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.CheckoutOptions;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.platform.Ids;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Language;
import io.sarraf.platform.text.Urls;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.method.Instrument;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.TenantIds;
import io.sarraf.web.compat.Uuids;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.net.URI;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Payment intents, each of which is a payment that waits for its payer. */
record IntentRoutes(CompatServices services) {
    private static final String ALL = PaymentApi.BASE + "/v1/payment-intents";
    private static final String PUBLIC = PaymentApi.BASE + "/public/payment-intents/{id}";
    private static final String SECRET_HEADER = "X-Client-Secret";
    private static final String PLACEHOLDER = "{CHECKOUT_SESSION_ID}";

    /** A URI cannot contain braces, so the placeholder is stored in this encoded form. */
    private static final String STORED_PLACEHOLDER = "%7BCHECKOUT_SESSION_ID%7D";

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @WithBuilder
    record Intent(
            String id,
            @Nullable String clientSecret,
            String status,
            long amount,
            String currency,
            @Nullable URI successUrl,
            @Nullable URI cancelUrl,
            @Nullable URI checkoutUrl,
            String paymentId,
            Instant expiresAt,
            Instant createdAt) {
        static Intent of(
                Payment payment, PaymentStatus status, @Nullable String clientSecret, @Nullable URI checkoutUrl) {
            CheckoutOptions checkout = payment.terms().checkout();
            String statusName = status.isUndecided()
                    ? "created"
                    : status == PaymentStatus.CANCELED
                            ? "canceled"
                            : status.isPaid() && status != PaymentStatus.AUTHORIZED ? "captured" : EnumNames.of(status);
            return IntentBuilder.builder()
                    .id(idOf(payment))
                    .status(statusName)
                    .amount(payment.terms().amount())
                    .currency(payment.terms().currency().getCurrencyCode())
                    .paymentId(Uuids.of(payment.id()))
                    .expiresAt(payment.payBy())
                    .createdAt(payment.createdAt())
                    .clientSecret(clientSecret)
                    .successUrl(Optional.ofNullable(checkout.returnUrl())
                            .map(url -> fillPlaceholder(payment, url))
                            .orElse(null))
                    .cancelUrl(Optional.ofNullable(checkout.returnUrlFor(PaymentStatus.CANCELED))
                            .map(url -> fillPlaceholder(payment, url))
                            .orElse(null))
                    .checkoutUrl(checkoutUrl)
                    .build();
        }
    }

    static URI returnUrl(Payment payment, URI url) {
        return Urls.withQuery(fillPlaceholder(payment, url), Map.of("payment_intent", idOf(payment)));
    }

    static boolean isIntent(Payment payment) {
        return payment.terms().checkout().start() == CheckoutOptions.Start.CHECKOUT
                && PaymentApi.NAME.equals(payment.terms().checkout().api());
    }

    List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.post(ALL, Permission.PAYMENTS, this::create),
                pipeline.post(ALL + "/{id}/cancel", Permission.PAYMENTS, this::cancel),
                forBrowsers(
                        pipeline,
                        HandlerType.GET,
                        PUBLIC,
                        (request, payment) -> Envelopes.ok(Intent.of(payment, payment.status(), null, null))),
                forBrowsers(pipeline, HandlerType.POST, PUBLIC + "/confirm", this::confirm),
                ApiPipeline.preflight(PUBLIC, SECRET_HEADER),
                ApiPipeline.preflight(PUBLIC + "/confirm", SECRET_HEADER));
    }

    private ApiAction create(ApiRequest request) {
        Fields body = request.body();
        Fields urls = body.replacing(
                name -> name.endsWith("_url"), (name, url) -> url.replace(PLACEHOLDER, STORED_PLACEHOLDER));
        URI success = urls.url("success_url")
                .check(
                        url -> Urls.isHttps(url)
                                || Set.of("localhost", "127.0.0.1", "[::1]").contains(url.getHost()),
                        "must be https, except on localhost")
                .required();
        NewPayment wanted = PaymentApi.newPayment(request)
                .captureMethod(body.choice("capture_method", PaymentTerms.CaptureMethod.class)
                        .or(PaymentTerms.CaptureMethod.AUTOMATIC))
                .customerEmail(body.email("customer_email").orNull())
                .returnUrl(success)
                .cancelUrl(urls.url("cancel_url").orNull());
        return services.create(
                request,
                wanted,
                (payment, operation) -> Envelopes.ok(Intent.of(
                        payment,
                        payment.status(),
                        secret(payment),
                        services.payerLinks().checkout(payment))));
    }

    private ApiAction cancel(ApiRequest request) {
        Payment intent = Optional.of(find(request.id()))
                .filter(found -> found.tenant().equals(request.tenant()))
                .orElseThrow(() -> Envelopes.notFound("payment intent"));
        return services.action(
                request,
                (payment, operation) -> Envelopes.done("payment intent canceled"),
                responder -> services.payments().cancel(request.tenant(), intent.id(), responder));
    }

    private Answer confirm(ApiRequest request, Payment intent) {
        String given = Optional.ofNullable(request.context().header(SECRET_HEADER))
                .orElse(request.query().text("client_secret").or(""));
        if (!MessageDigest.isEqual(secret(intent).getBytes(UTF_8), given.getBytes(UTF_8))) {
            return Envelopes.refused(
                    401, "INVALID_CLIENT_SECRET", "The client secret is missing, or is not this intent's.", 0);
        }
        if (!intent.isPayableAt(services.merchants().now(intent.tenant()))) {
            return closed(intent);
        }
        Instrument card;
        try {
            card = PaymentApi.card(request.body(), services);
        } catch (Rejection mistyped) {
            return Envelopes.refused(402, "PAYMENT_FAILED", mistyped.getMessage(), intent.declinesLeft());
        }
        Payment payment;
        try {
            payment = services.payments()
                    .startAttempt(
                            intent,
                            card,
                            new Attempt.PayerForm(Ids.secret(), Language.EN, null),
                            services.limiter().addressOf(request.context()));
        } catch (Rejection refused) {
            if (!refused.code().equals("invalid_state")) {
                throw refused;
            }
            return closed(find(request.id()));
        }
        FailureCode failure =
                payment.failure().map(found -> found.code().forPayer()).orElse(null);
        if (failure != null) {
            return Envelopes.refused(
                    402,
                    failure == FailureCode.PROCESSING_ERROR || failure == FailureCode.RAIL_UNAVAILABLE
                            ? "PAYMENT_FAILED"
                            : "PAYMENT_DECLINED",
                    Charge.message(new Failure(failure, null)),
                    payment.declinesLeft());
        }
        Charge charge =
                Charge.of(payment, payment.status(), services.payerUrl(payment).orElse(null));
        return payment.status().isPaid() ? Envelopes.ok(charge) : Envelopes.undecided(charge);
    }

    private static Answer closed(Payment intent) {
        return switch (intent.status()) {
            case EXPIRED, PENDING, REQUIRES_ACTION ->
                Envelopes.refused(410, "INTENT_EXPIRED", "The payment intent has expired.", 0);
            case FAILED ->
                Envelopes.refused(410, "MAX_ATTEMPTS_REACHED", "The payment intent has been declined too often.", 0);
            default ->
                Envelopes.refused(
                        400,
                        "CANNOT_CONFIRM",
                        "The payment is " + Charge.status(intent.status()) + ", so it cannot be confirmed.",
                        0);
        };
    }

    private HttpRoute forBrowsers(
            ApiPipeline pipeline, HandlerType method, String path, BiFunction<ApiRequest, Payment, Answer> step) {
        return pipeline.forCaller(method, path, context -> {
            context.header("Access-Control-Allow-Origin", "*");
            Payment intent = lookUp(context.pathParam("id"))
                    .orElseThrow(() -> method.equals(HandlerType.GET)
                            ? Envelopes.notFound("payment intent")
                            : new Rejection(
                                    Rejection.Kind.UNAUTHENTICATED,
                                    "invalid_intent_id",
                                    "There is no such payment intent."));
            return new ApiPipeline.Caller(intent.tenant(), null, request -> () -> step.apply(request, intent));
        });
    }

    private Optional<Payment> lookUp(String id) {
        return TenantIds.find(services.store(), "pi", id).filter(IntentRoutes::isIntent);
    }

    private Payment find(String id) {
        return lookUp(id).orElseThrow(() -> Envelopes.notFound("payment intent"));
    }

    private String secret(Payment payment) {
        String token = services.links().token("payment intent", payment.tenant(), payment.id());
        return idOf(payment) + "_secret_" + token.substring(token.length() - SignedLinks.SIGNATURE_LENGTH);
    }

    private static String idOf(Payment payment) {
        return TenantIds.of("pi", payment.tenant(), payment.id());
    }

    private static URI fillPlaceholder(Payment payment, URI url) {
        return URI.create(url.toString().replace(STORED_PLACEHOLDER, idOf(payment)));
    }
}
