package io.sarraf.web.compat.finrelay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.javalin.http.HandlerType;
import io.sarraf.merchant.Permission;
import io.sarraf.merchant.Terminals;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.OrderPayments;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.RefundNote;
import io.sarraf.platform.Ids;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Responses;
import java.net.URI;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The terminal-based API of Finrelay and Qore Payments. */
public final class Finrelay {
    static final String NAME = "finrelay";
    static final String BASE = "/compat/" + NAME;
    private static final String ALL = BASE + "/api/transactions";

    private final CompatServices services;

    private enum Management {
        CAPTURE,
        VOID,
        REFUND
    }

    private record Found(boolean found, @Nullable Transaction transaction) {}

    private record Executed(
            @Nullable Transaction result,
            @Nullable Object action,
            @Nullable Redirect redirect,
            @Nullable Object formSubmit) {}

    private record Redirect(String transactionId, String sessionId, URI url) {}

    private Finrelay(CompatServices services) {
        this.services = services;
    }

    public static List<HttpRoute> install(CompatServices services) {
        services.formats().add(NAME, new FinrelayWebhooks(services));
        services.returnUrls()
                .add(
                        NAME,
                        payment -> Map.of(
                                "transaction_id",
                                payment.id(),
                                "reference",
                                requireNonNull(payment.terms().reference()),
                                "status",
                                Transaction.status(payment.status()).name()));
        var api = new Finrelay(services);
        var tokens = new AccessTokens(services);
        var fields = new FinrelayPaymentFields(services);
        ApiPipeline pipeline = services.pipeline()
                .withDialect(new ApiPipeline.Dialect(FinrelayErrors::answer, tokens::authenticate, null));
        return List.of(
                pipeline.raw(HandlerType.POST, BASE + "/realms/{realm}/protocol/openid-connect/token", tokens::issue),
                pipeline.raw(HandlerType.POST, BASE + "/api/token", tokens::issue),
                pipeline.raw(
                        HandlerType.GET,
                        BASE + "/api/public-key",
                        context -> Responses.send(
                                context,
                                200,
                                "application/x-pem-file",
                                services.encryptionKeys()
                                        .of(tokens.authenticate(context).tenant())
                                        .publicPem()
                                        .getBytes(UTF_8))),
                pipeline.post(ALL + "/authorize", Permission.PAYMENTS, request -> api.execute(request, fields::byCard)),
                pipeline.post(
                        ALL + "/payment", Permission.PAYMENTS, request -> api.execute(request, fields::byOtherMethod)),
                pipeline.post(
                        ALL + "/manage",
                        body -> body.text("transaction_type", 20).or("").equalsIgnoreCase("REFUND")
                                ? Permission.REFUNDS
                                : Permission.PAYMENTS,
                        api::manage),
                pipeline.get(ALL + "/{id}/status", api::status));
    }

    static void require(Terminals.Terminal terminal, Terminals.Feature feature) {
        if (!terminal.features().contains(feature)) {
            throw FinrelayErrors.unsupported(feature);
        }
    }

    /**
     * If the terminal has used the reference before, its transaction is returned again. The amount and the currency
     * must be the same, but other fields may differ.
     */
    private ApiAction execute(ApiRequest request, BiFunction<ApiRequest, Terminals.Terminal, NewPayment> read) {
        Fields body = request.body();
        Terminals.Terminal terminal = terminal(request);
        String reference = FinrelayPaymentFields.reference(body);
        long amount = body.amount("amount").required();
        Currency currency = body.currency("currency").required();
        var order = new OrderPayments.Order(request.tenant(), scope(terminal), reference, amount, currency);
        Supplier<NewPayment> wanted = () -> {
            terminal.requireAccepting();
            return read.apply(request, terminal);
        };
        return ApiAction.repeatable(() ->
                services.orderPayments().createOrReplay(order, wanted, (payment, operation) -> executed(payment)));
    }

    private ApiAction manage(ApiRequest request) {
        Fields body = request.body();
        Tenant tenant = request.tenant();
        Management type = body.text("transaction_type", 20)
                .parse(
                        name -> EnumNames.find(Management.class, name.toLowerCase(Locale.ROOT)),
                        "must be CAPTURE, VOID or REFUND")
                .required();
        Terminals.Terminal terminal = terminal(request);
        terminal.requireActive();
        require(terminal, Terminals.Feature.valueOf(type.name()));
        body.object("options")
                .value()
                .ifPresent(options -> options.any("final_capture")
                        .check(
                                last -> !last.asText().equals("false"),
                                "cannot be false, since a payment has one capture"));
        Payment payment = services.orderPayments()
                .find(tenant, scope(terminal), FinrelayPaymentFields.reference(body))
                .orElseThrow(() -> Rejection.notFound("transaction", "reference"));
        body.text("parent_transaction_id", 100)
                .check(
                        id -> id.equals(payment.id())
                                || payment.operations().stream()
                                        .anyMatch(operation -> operation.id().equals(id)),
                        "is not a transaction of this order");
        body.currency("currency")
                .check(payment.terms().currency()::equals, "must be the order's")
                .required();
        long amount = body.amount("amount")
                .check(
                        given -> type != Management.VOID
                                || given == payment.terms().amount(),
                        "must be the whole amount in a void")
                .required();
        var note = new RefundNote(null, null, body.metadata("metadata").or("{}"));
        return services.action(
                request,
                (after, operation) -> Answer.ok(
                        type == Management.VOID
                                ? Transaction.voided(services, after)
                                : Transaction.of(services, after, requireNonNull(operation))),
                responder -> switch (type) {
                    case CAPTURE -> services.payments().capture(tenant, payment.id(), amount, responder);
                    case VOID -> services.payments().cancel(tenant, payment.id(), responder);
                    case REFUND -> services.payments().refund(tenant, payment.id(), amount, note, responder);
                });
    }

    private ApiAction status(ApiRequest request) {
        String id = request.id();
        return () -> Answer.ok(Optional.of(id)
                .filter(given -> given.matches("[a-z]+_[0-9a-z]{" + Ids.LENGTH + ",40}"))
                .flatMap(given -> services.store().find(request.tenant(), Payment.paymentIdOf(given)))
                .filter(payment -> !payment.terms().isVerification())
                .flatMap(payment -> Transaction.find(services, payment, id))
                .map(found -> new Found(true, found))
                .orElse(new Found(false, null)));
    }

    private Answer executed(Payment payment) {
        return Answer.ok(services.payerUrl(payment)
                .map(url -> new Executed(null, null, new Redirect(payment.id(), payment.id(), url), null))
                .orElseGet(() -> new Executed(Transaction.of(services, payment, payment.status()), null, null, null)));
    }

    private Terminals.Terminal terminal(ApiRequest request) {
        return services.terminals()
                .find(request.tenant(), request.body().text("terminal_id", 20).required())
                .orElseThrow(() -> Rejection.conflict("terminal_not_found", "There is no such terminal."));
    }

    private static String scope(Terminals.Terminal terminal) {
        return NAME + " " + terminal.id();
    }
}
