package io.sarraf.web.compat.paymentapi;

import io.javalin.http.Context;
import io.sarraf.merchant.ApiKey;
import io.sarraf.platform.input.Fields;
import io.sarraf.rail.Instrument;
import io.sarraf.web.api.CardFields;
import io.sarraf.web.compat.Kit;
import io.sarraf.web.compat.Order;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.Gate;
import io.sarraf.web.http.HttpRoute;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The Payment API: card payments, payment intents and transactions. */
public final class PaymentApi {
    static final String NAME = "payment-api";
    static final String BASE = "/compat/" + NAME + "/api";

    private static final CardFields.Spelling CARD =
            new CardFields.Spelling("number", "exp_month", "exp_year", "cvv", "cardholder_name");
    private static final Set<String> CURRENCIES = Set.of("USD", "EUR", "MAD");

    private PaymentApi() {}

    public static List<HttpRoute> install(Kit kit) {
        kit.formats().add(NAME, new PaymentApiWebhooks(kit.store()));
        kit.exits().addRewriting(NAME, IntentRoutes::exit);
        Function<Context, ApiKey> key =
                context -> kit.gate().authenticate(context.header("X-API-Key"), ApiKey.Kind.SECRET);
        Gate payments = kit.gate().speaking(new Gate.Dialect(Envelopes::error, key, (context, tenant) -> {
            kit.limiter().admit(context, tenant + " payment-api payments", 20);
            kit.limiter().admitHourly(tenant + " payment-api payments", 10_000);
        }));
        Gate queries = kit.gate()
                .speaking(new Gate.Dialect(
                        Envelopes::error,
                        key,
                        (context, tenant) -> kit.limiter().admit(context, tenant + " payment-api queries", 100)));
        return Stream.of(
                        new ChargeRoutes(kit).routes(payments),
                        new IntentRoutes(kit).routes(payments),
                        new TransactionRoutes(kit).routes(queries))
                .flatMap(List::stream)
                .toList();
    }

    static Order order(ApiRequest request) {
        Fields body = request.body();
        return new Order(
                        request,
                        NAME,
                        body.amount("amount").required(),
                        body.currency("currency")
                                .check(given -> CURRENCIES.contains(given.getCurrencyCode()), "must be USD, EUR or MAD")
                                .required())
                .described(
                        body.text("order_id", 255).orNull(),
                        body.text("description", 1000).orNull(),
                        body.metadata("metadata").or("{}"));
    }

    static Instrument card(Fields body, Kit kit) {
        return new Instrument.ByCard(CardFields.read(
                body.object("card").required(), CARD, kit.clock().instant()));
    }
}
