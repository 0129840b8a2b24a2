package io.sarraf.web.compat;

import static io.sarraf.testing.Testing.json;
import static io.sarraf.web.compat.CompatibleCallers.CARD;
import static io.sarraf.web.compat.CompatibleCallers.callerFor;
import static io.sarraf.web.compat.CompatibleCallers.finrelay;
import static io.sarraf.web.compat.CompatibleCallers.inEveryHeader;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.http.HandlerType;
import io.sarraf.platform.text.Text;
import io.sarraf.testing.Api;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.web.http.HttpRoute;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** These tests read the route table, so a new route is checked too, or fails here until it is listed as public. */
class CompatibleAccessTest {
    private static final String OPENWAVE = "/compat/openwave";
    private static final String SESSION =
            "{amount: 50000, currency: 'LYD', destination: {type: 'alias', value: 'mtellesy'}, reference: 'order-1'}";

    /** The routes for payers and rails. Their credential is a secret in the path, plus a session token in OpenWave. */
    private static final Pattern BY_PATH = Pattern.compile(
            "/rails/.*|.*/public/payment-intents/.*|.*/session/\\{id}(?<!webhooks/session/\\{id}).*|.*/sessions/\\{id}/(resolve-payer|select-auth|confirm|confirm-otp|push-status)");

    private static final Pattern PUBLIC = Pattern.compile(
            "GET " + OPENWAVE + "/v1/(identity/(resolve|handles/.*|\\{handle})|banks(/\\{bank})?|registry/info)");

    private static final Pattern PAGES = Pattern.compile(
            "/|/health|/demo|/id|/openapi.json|/v1/tokens|/(docs|assets|js|logos).*|.*\\{(token|session)}.*|.*/public/payment-intents/.*|"
                    + OPENWAVE + "/(pay/\\{id}|v1/openwave.js)");

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    @Test
    void everyRouteThatTakesNoKeyIsMeantTo() {
        assertThat(gateway.node.routes())
                .filteredOn(route -> Set.of(HttpRoute.Access.NONE, HttpRoute.Access.PAGE, HttpRoute.Access.STREAM)
                        .contains(route.access()))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(route.path()).matches(PAGES));
    }

    @Test
    void everyRouteRefusesEveryKindOfKeyButItsOwn() {
        String publishable = shop.credentials().path("publishable_key").asText();
        String bank = gateway.sandbox.path("bank_key").asText();

        assertThat(routes())
                .filteredOn(route ->
                        !PUBLIC.matcher(route.method() + " " + route.path()).matches())
                .hasSizeGreaterThan(70)
                .allSatisfy(route -> {
                    boolean registry = route.path().matches(OPENWAVE + "/(v1|callbacks)/.*");
                    boolean operators = registry && route.path().matches(".*/v1/(admin/|banks|gateways).*");
                    Stream.of(
                                    "",
                                    "sk_test_wrong",
                                    publishable,
                                    registry ? shop.api().key() : gateway.admin.key(),
                                    registry && !operators ? "" : bank)
                            .distinct()
                            .forEach(key -> assertThat(call(inEveryHeader(shop, key, key), route, "x")
                                            .status())
                                    .as("%s %s with %s", route.method(), route.path(), Text.cut(key, 4))
                                    .isIn(route.path().endsWith("/token") ? List.of(400, 401) : List.of(401, 403)));
                });
    }

    @Test
    void noRouteFindsAnotherMerchantsObject() {
        Api owner = callerFor(shop);
        Shop other = gateway.newShop();
        Api stranger = callerFor(other);
        var live = new Shop(shop.id(), shop.live(), null, shop.credentials());
        String paymentApi = owner.post(
                        "/compat/payment-api/api/v1/payments/authorize",
                        "{amount: 9000, currency: 'USD', card: " + CARD + "}")
                .text("/data/id");
        Api evonet = owner.with("Authorization", shop.api().key());
        evonet.post(
                        "/compat/evonet/payment",
                        "{merchantTransInfo: {merchantTransID: 'order_2'}, transAmount: {currency: 'HKD', value: '100'}, paymentMethod: {type: 'card', card: {cardInfo: {cardNumber: '4761360072118507', expiryDate: '0540'}}}}")
                .is(200);
        gateway.admin
                .send(
                        "PUT",
                        "/admin/v1/merchants/" + shop.id() + "/accounts",
                        json("{test: [{bank: 'andalus', iban: 'LY81027001000000099900001', currency: 'LYD'}]}"))
                .is(200);
        String session =
                owner.post(OPENWAVE + "/api/v1/payments/sessions", SESSION).text("/session_id");
        shop.complete(shop.paymentIds().getFirst(), "approve").is(200);
        Map<String, String> ids = new LinkedHashMap<>();
        ids.put(
                "/payment-intents/",
                owner.post(
                                "/compat/payment-api/api/v1/payment-intents",
                                "{amount: 9000, currency: 'USD', success_url: 'https://shop.example'}")
                        .text("/data/id"));
        ids.put("/payment-api/", paymentApi);
        ids.put(
                "/accelebit/v1/customers/",
                owner.idempotent("c")
                        .post("/compat/accelebit/v1/customers", "{externalId: 'c1', email: 'payer@shop.example'}")
                        .text("/data/id"));
        ids.put(
                "/accelebit/",
                owner.idempotent("p")
                        .post(
                                "/compat/accelebit/v1/payments",
                                "{amount: '55.00', currency: 'EUR', customerId: 'c1', merchantRef: 'order-3', card: "
                                        + CARD + "}")
                        .text("/data/id"));
        ids.put(
                "/finrelay/",
                finrelay(shop)
                        .post(
                                "/compat/finrelay/api/transactions/payment",
                                "{terminal_id: 'TERM001', reference: 'order-4', currency: 'EUR', amount: 9000, method: 'OPEN_BANKING'}")
                        .text("/redirect/transaction_id"));
        ids.put("/evonet/", "order_2");
        ids.put(
                "/mandates/",
                owner.post(
                                OPENWAVE + "/recurring/mandates",
                                "{customer_alias: 'payer', amount: 5000, currency: 'LYD', interval: 'monthly', description: 'Books'}")
                        .text("/mandate_id"));
        ids.put(
                "/payments/refunds/",
                owner.idempotent("r")
                        .post(
                                OPENWAVE + "/api/v1/payments/" + session + "/refunds",
                                "{amount: 1000, reason: 'Damaged'}")
                        .text("/refund_id"));
        ids.put("/retry", shop.api().get("/v1/events").text("/data/0/id"));
        ids.put(OPENWAVE, session);
        assertThat(ids).allSatisfy((what, id) -> assertThat(id).as(what).isNotEmpty());

        assertThat(routes())
                .filteredOn(route -> route.path().contains("{id}"))
                .hasSizeGreaterThan(30)
                .allSatisfy(route -> {
                    String id = ids.get(ids.keySet().stream()
                            .filter(route.path()::contains)
                            .findFirst()
                            .orElseThrow());
                    BiFunction<Api, Shop, Api> withCredentials =
                            (api, who) -> route.path().contains("/evonet/")
                                    ? api.with("Authorization", who.api().key())
                                    : route.path().contains("/finrelay/") ? finrelay(who) : api;
                    Response theirs = call(withCredentials.apply(stranger, other), route, id);
                    if (route.method().equals(HandlerType.GET)) {
                        assertThat(call(withCredentials.apply(owner, shop), route, id)
                                        .is(200)
                                        .http()
                                        .body())
                                .doesNotContain("\"found\":false");
                    }
                    Response otherMode = call(withCredentials.apply(callerFor(live), live), route, id);
                    assertThat(List.of(theirs, otherMode))
                            .as("%s %s", route.method(), route.path())
                            .allMatch(answer -> answer.status() == 404
                                    || answer.http().body().contains("\"found\":false"));
                });

        // These routes name their object in the body or the query.
        Map<String, Function<Shop, Response>> byName = Map.of(
                "Accelebit's look-up", who -> callerFor(who).get("/compat/accelebit/v1/payments?merchantRef=order-3"),
                "Accelebit's refund",
                        who -> callerFor(who)
                                .idempotent("r2")
                                .post(
                                        "/compat/accelebit/v1/refunds",
                                        "{transactionId: ?, amount: '1.00', currency: 'EUR'}",
                                        ids.get("/accelebit/")),
                "Evonet's look-up",
                        who -> callerFor(who)
                                .with("Authorization", who.api().key())
                                .get("/compat/evonet/payment?merchantTransID=order_2"),
                "Finrelay's void",
                        who -> finrelay(who)
                                .post(
                                        "/compat/finrelay/api/transactions/manage",
                                        "{terminal_id: 'TERM001', reference: 'order-4', transaction_type: 'VOID', currency: 'EUR', amount: 9000}"));
        Predicate<Response> found =
                answer -> answer.status() != 404 && !answer.http().body().contains("There is no such");
        assertThat(byName)
                .allSatisfy((what, call) -> assertThat(
                                Stream.of(other, live, shop).map(call).map(found::test))
                        .as(what)
                        .containsExactly(false, false, true));
    }

    @Test
    void aReadOnlyKeyCanWriteNowhere() {
        String key = gateway.admin
                .post("/admin/v1/merchants/" + shop.id() + "/keys", "{mode: 'test', permissions: ['read']}")
                .text("/key");
        var reader = new Shop(shop.id(), gateway.api(key), null, shop.credentials());

        assertThat(routes())
                .filteredOn(route -> !route.method().equals(HandlerType.GET)
                        && !route.path().matches(OPENWAVE + "/(v1|callbacks)/.*|.*/token|.*/paynow/(?!.*/initiate$).*"))
                .hasSizeGreaterThan(25)
                .allSatisfy(route -> {
                    Api api = route.path().contains("/evonet/")
                            ? callerFor(reader).with("Authorization", key)
                            : route.path().contains("/finrelay/") ? finrelay(reader) : callerFor(reader);
                    assertThat(call(api, route, "x").status())
                            .as("%s %s", route.method(), route.path())
                            .isEqualTo(403);
                });
    }

    private List<HttpRoute> routes() {
        return gateway.node.routes().stream()
                .filter(route -> route.access() == HttpRoute.Access.COMPATIBLE
                        && !BY_PATH.matcher(route.path()).matches())
                .toList();
    }

    /** Calls a route with a body that is valid enough for any route to reach the look-up of its object. */
    private static Response call(Api api, HttpRoute route, String id) {
        String body = route.method().equals(HandlerType.POST)
                ? json("{amount: 1000, currency: 'USD', reason: 'Damaged', merchantTransInfo: {merchantTransID: 'again'}, transAmount: {currency: 'HKD', value: '1'}}")
                        .toString()
                : "";
        return api.idempotent(UUID.randomUUID().toString())
                .send(route.method().name(), route.path().replaceAll("\\{\\w+}", id), body.getBytes(UTF_8));
    }
}
