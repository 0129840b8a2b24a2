package io.sarraf.web.compat.paymentapi;

import io.javalin.http.Context;
import io.sarraf.merchant.ApiKey;
import io.sarraf.payment.NewPayment;
import io.sarraf.platform.input.Fields;
import io.sarraf.rail.method.Instrument;
import io.sarraf.web.api.payment.CardFields;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The Payment API: card payments, payment intents and transactions. */
public final class PaymentApi {
    static final String NAME = "payment-api";
    static final String BASE = "/compat/" + NAME + "/api";

    private static final CardFields.Names CARD =
            new CardFields.Names("number", "exp_month", "exp_year", "cvv", "cardholder_name");
    private static final Set<String> CURRENCIES = Set.of("USD", "EUR", "MAD");

    private PaymentApi() {}

    public static List<HttpRoute> install(CompatServices services) {
        services.formats().add(NAME, new PaymentApiWebhooks(services.store()));
        services.returnUrls().addRewriting(NAME, IntentRoutes::returnUrl);
        Function<Context, ApiKey> key =
                context -> services.pipeline().authenticate(context.header("X-API-Key"), ApiKey.Kind.SECRET);
        ApiPipeline payments = services.pipeline()
                .withDialect(new ApiPipeline.Dialect(Envelopes::error, key, (context, tenant) -> {
                    services.limiter().admit(context, tenant + " payment-api payments", 20);
                    services.limiter().admitHourly(tenant + " payment-api payments", 10_000);
                }));
        ApiPipeline queries = services.pipeline()
                .withDialect(new ApiPipeline.Dialect(
                        Envelopes::error,
                        key,
                        (context, tenant) -> services.limiter().admit(context, tenant + " payment-api queries", 100)));
        return Stream.of(
                        new ChargeRoutes(services).routes(payments),
                        new IntentRoutes(services).routes(payments),
                        new TransactionRoutes(services).routes(queries))
                .flatMap(List::stream)
                .toList();
    }

    static NewPayment newPayment(ApiRequest request) {
        Fields body = request.body();
        return request.newPayment(
                        body.amount("amount").required(),
                        body.currency("currency")
                                .check(given -> CURRENCIES.contains(given.getCurrencyCode()), "must be USD, EUR or MAD")
                                .required())
                .api(NAME)
                .reference(body.text("order_id", 255).orNull())
                .description(body.text("description", 1000).orNull())
                .metadata(body.metadata("metadata").or("{}"));
    }

    static Instrument card(Fields body, CompatServices services) {
        return new Instrument.ByCard(CardFields.read(
                body.object("card").required(), CARD, services.clock().instant()));
    }
}
