package io.sarraf.web.compat.openwave;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.http.HandlerType;
import io.sarraf.identity.AliasResolver;
import io.sarraf.identity.Participant;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.platform.Ids;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Input;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Ibans;
import io.sarraf.platform.text.Language;
import io.sarraf.platform.text.Text;
import io.sarraf.platform.text.Urls;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.method.Instrument;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.TenantIds;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.Asset;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.identity.RegistryFields;
import io.sarraf.web.page.PagePipeline;
import io.sarraf.web.page.PageRequest;
import io.sarraf.web.page.PageResponse;
import java.net.URI;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The payer's routes: the link to the hosted checkout, the widget, and the steps for a custom front end. */
final class StepRoutes {
    static final String PAGES = OpenWave.BASE + "/pay";

    private static final String TOKEN_HEADER = "X-Session-Token";
    private static final String TOKEN_PURPOSE = "openwave session";

    private final CompatServices services;
    private final OpenWave.Registry registry;

    private record Session(
            String sessionId,
            String merchantName,
            long amount,
            String currency,
            @Nullable String description,
            String status,
            Instant expiresAt,
            @Nullable String payerAlias) {}

    private record Payer(
            boolean resolved,
            String bankHandle,
            String bankName,
            @Nullable String accountNameMasked,
            @Nullable String customerName,
            String ibanMasked,
            List<String> authModes,
            List<Account> accounts) {}

    private record Account(String iban, @Nullable String accountName, String currency, boolean isDefault) {}

    private record Challenge(
            String authMode,
            @Nullable String phoneMasked,
            @Nullable Long otpExpiresInSeconds,
            @Nullable String pushSentTo) {}

    private record Confirmed(
            @JsonUnwrapped SessionView session,
            @Nullable String transferRef,
            @Nullable URI redirectUrl) {}

    private record Push(String pushStatus, String paymentStatus) {}

    StepRoutes(CompatServices services, OpenWave.Registry registry) {
        this.services = services;
        this.registry = registry;
    }

    static Rejection alreadyCompleted() {
        return Rejection.conflict("session_already_completed", "The session has been paid.");
    }

    List<HttpRoute> routes(ApiPipeline pipeline, PagePipeline pages) {
        List<HttpRoute> routes = new ArrayList<>(List.of(
                pages.get(PAGES + "/{id}", this::open),
                new HttpRoute(
                        HandlerType.GET,
                        OpenWave.BASE + "/v1/openwave.js",
                        HttpRoute.Access.PAGE,
                        Asset.of("/web/openwave.js")::serve),
                step(pipeline, HandlerType.GET, OpenWave.GATEWAY + "/session/{id}", this::session)));
        for (String one : List.of(OpenWave.GATEWAY + "/session/{id}", OpenWave.GATEWAY + "/payments/sessions/{id}")) {
            routes.add(step(pipeline, HandlerType.POST, one + "/resolve-payer", this::resolvePayer));
            routes.add(step(pipeline, HandlerType.POST, one + "/select-auth", this::selectAuth));
            routes.add(step(pipeline, HandlerType.POST, one + "/confirm", this::confirm));
            routes.add(step(pipeline, HandlerType.POST, one + "/confirm-otp", this::confirm));
            routes.add(step(pipeline, HandlerType.GET, one + "/push-status", this::pushStatus));
        }
        return routes;
    }

    /** The session token is issued only here, to whoever opens the link. No answer to the merchant contains it. */
    private PageResponse open(PageRequest request) {
        Payment payment = payersSession(request.path("id"));
        request.context().header(TOKEN_HEADER, token(payment));
        return new PageResponse.Redirect(
                request.link(services.payerLinks().checkout(payment).getRawPath(), Map.of()));
    }

    private HttpRoute step(
            ApiPipeline pipeline, HandlerType method, String path, BiFunction<ApiRequest, Payment, Answer> step) {
        return pipeline.forCaller(method, path, context -> {
            if (ApiPipeline.bearer(context) != null) {
                throw new Rejection(
                        Rejection.Kind.FORBIDDEN,
                        "checkout_step_forbidden",
                        "Only the customer can take this step. Send them to the checkout_url.");
            }
            Payment payment = payersSession(context.pathParam("id"));
            if (!MessageDigest.isEqual(
                    token(payment).getBytes(UTF_8),
                    String.valueOf(context.header(TOKEN_HEADER)).getBytes(UTF_8))) {
                throw new Rejection(
                        Rejection.Kind.UNAUTHENTICATED,
                        "invalid_session_token",
                        "Send the " + TOKEN_HEADER + " that came with the checkout_url's answer.");
            }
            return new ApiPipeline.Caller(payment.tenant(), null, request -> () -> step.apply(request, payment));
        });
    }

    private Answer session(ApiRequest request, Payment payment) {
        requireNotExpired(payment);
        PaymentTerms terms = payment.terms();
        return Answer.ok(new Session(
                SessionIds.of(payment),
                services.merchants().cached(payment.tenant().merchantId()).name(),
                terms.amount(),
                terms.currency().getCurrencyCode(),
                terms.description(),
                SessionView.status(payment).name(),
                payment.payBy(),
                terms.checkout().payerAlias()));
    }

    private Answer resolvePayer(ApiRequest request, Payment payment) {
        requirePayable(payment);
        Mode mode = payment.tenant().mode();
        Secret iban = RegistryFields.iban(request.body().text("payer_iban", 100), mode)
                .orNull();
        AliasResolver.Resolved alias = iban != null
                ? null
                : registry.aliases()
                        .resolve(mode, request.body().text("payer_alias", 100).required());
        Instrument.ByAccount account = alias != null
                ? services.attemptPreparer().accountAtBank(payment, alias.bank().handle(), alias.iban())
                : services.attemptPreparer()
                        .accountAtBank(
                                payment,
                                registry.participants()
                                        .holderOf(mode, requireNonNull(iban).reveal())
                                        .map(Participant::handle)
                                        .orElse(""),
                                iban);
        services.expiringSecrets()
                .put(
                        payment.tenant(),
                        payment.id(),
                        new Secret(account.institution().id() + " "
                                + account.identifier().reveal()));

        // Anyone can type any alias here, so the name is masked as well as the account.
        String name = alias == null ? null : alias.displayName().replaceAll("(?<=\\S)\\S", "*");
        String masked = Ibans.mask(account.identifier().reveal());
        return Answer.ok(new Payer(
                true,
                account.institution().id(),
                account.institution().name(),
                name,
                name,
                masked,
                account.institution().authModes().stream().map(Enum::name).toList(),
                List.of(new Account(masked, name, payment.terms().currency().getCurrencyCode(), true))));
    }

    private Answer selectAuth(ApiRequest request, Payment payment) {
        requirePayable(payment);
        String[] resolved = services.expiringSecrets()
                .get(payment.tenant(), payment.id())
                .orElseThrow(() -> Rejection.invalid("payer_alias", "must be resolved first"))
                .reveal()
                .split(" ", 2);
        Instrument.ByAccount account =
                services.attemptPreparer().accountAtBank(payment, resolved[0], new Secret(resolved[1]));
        Participant.AuthMode mode = Input.choiceInAnyCase(
                        request.body().text("auth_mode", 10), Participant.AuthMode.class)
                .check(account.institution().authModes()::contains, "is not offered by this bank")
                .required();

        Payment after = services.payments()
                .startAttempt(
                        payment,
                        new Instrument.ByAccount(account.institution(), account.identifier(), mode),
                        new Attempt.PayerForm(Ids.secret(), Language.EN, null),
                        services.limiter().addressOf(request.context()));
        Instant now = services.merchants().now(payment.tenant());
        return Answer.ok(
                switch (after.awaitedAction().orElse(null)) {
                    case PayerAction.EnterCode code ->
                        new Challenge(
                                mode.name(),
                                code.sentTo(),
                                Duration.between(now, code.expiresAt()).toSeconds(),
                                null);
                    case PayerAction.ApproveInApp push -> new Challenge(mode.name(), null, null, push.sentTo());
                    case null, default -> throw declined(after);
                });
    }

    private Answer confirm(ApiRequest request, Payment payment) {
        requirePayable(payment);
        Operation attempt = payment.attempt()
                .filter(open -> open.awaitedAction().isPresent())
                .orElseThrow(() -> Rejection.invalid("auth_mode", "must be selected first"));
        Payment after;
        if (attempt.awaitedAction().orElseThrow() instanceof PayerAction.EnterCode) {
            String code = request.body()
                    .text("otp_code", 100)
                    .parse(typed -> Text.digits(typed, 4, 8), "must be 4 to 8 digits")
                    .required();
            Payments.OtpResult given = services.payments().submitOtp(payment, new Secret(code));
            after = given.payment();
            FailureCode refusal = given.refusal();
            if (refusal != null && after.status() == PaymentStatus.REQUIRES_ACTION) {
                throw switch (refusal) {
                    case OTP_TIMEOUT ->
                        new Rejection(Rejection.Kind.INVALID, "otp_expired", "The code has expired.", "otp_code");
                    case RAIL_UNAVAILABLE ->
                        new Rejection(
                                Rejection.Kind.UNAVAILABLE,
                                "cbs_timeout",
                                "The bank did not answer. Send the code again.");
                    case INVALID_OTP ->
                        new Rejection(Rejection.Kind.INVALID, "otp_invalid", "The code was not accepted.", "otp_code");
                    default -> declined(after);
                };
            }
        } else {
            after = inquireAndReload(payment, attempt);
        }
        if (after.status() == PaymentStatus.FAILED) {
            throw declined(after);
        }
        SessionView view = SessionView.of(after, null, services.links());
        URI back = after.terms().checkout().returnUrl();
        return Answer.ok(new Confirmed(
                view,
                view.transferReference(),
                back == null || !after.status().isPaid() ? null : Urls.withQuery(back, OpenWave.returnQuery(after))));
    }

    private Answer pushStatus(ApiRequest request, Payment payment) {
        Operation attempt = payment.attempt()
                .filter(last ->
                        last.interaction().map(Attempt.Interaction::action).orElse(null)
                                instanceof PayerAction.ApproveInApp)
                .orElseThrow(() -> Rejection.invalid("auth_mode", "must be PUSH"));
        Payment after = inquireAndReload(payment, attempt);
        Operation now = after.operation(attempt.id());
        String status = now.awaitedAction().isPresent()
                ? "PENDING"
                : now.failure()
                        .map(failure -> failure.code().isTimeout() ? "EXPIRED" : "REJECTED")
                        .orElse("APPROVED");
        return Answer.ok(new Push(status, SessionView.status(after).name()));
    }

    /** Inquires at the bank, and then reloads the payment, because an approval also sends the transfer order. */
    private Payment inquireAndReload(Payment payment, Operation attempt) {
        services.payments().inquire(payment, attempt.id());
        return services.store().get(payment.tenant(), payment.id());
    }

    private static Rejection declined(Payment payment) {
        FailureCode code =
                payment.failure().map(Failure::code).map(FailureCode::forPayer).orElse(FailureCode.RAIL_UNAVAILABLE);
        return new Rejection(Rejection.Kind.DECLINED, EnumNames.of(code), code.message());
    }

    private void requirePayable(Payment payment) {
        if (payment.status().isPaid()) {
            throw alreadyCompleted();
        }
        requireNotExpired(payment);
        if (!payment.isPayableAt(services.merchants().now(payment.tenant()))) {
            throw Rejection.conflict("invalid_state", "The session is " + SessionView.status(payment) + ".");
        }
    }

    private void requireNotExpired(Payment payment) {
        if (payment.status() == PaymentStatus.EXPIRED
                || (payment.status() == PaymentStatus.REQUIRES_ACTION
                        && payment.isPastDeadline(services.merchants().now(payment.tenant())))) {
            throw Rejection.conflict("session_expired", "The session has expired.");
        }
    }

    /**
     * Only a payment that was created as an OpenWave session opens by its id, because a native payment's id is not
     * secret.
     */
    private Payment payersSession(String id) {
        return Optional.of(SessionIds.find(services.store(), id))
                .filter(payment ->
                        OpenWave.NAME.equals(payment.terms().checkout().api()) && payment.involvesPayer())
                .orElseThrow(SessionIds::notFound);
    }

    private String token(Payment payment) {
        return TenantIds.withPrefix("ost", services.links().token(TOKEN_PURPOSE, payment.tenant(), payment.id()));
    }
}
