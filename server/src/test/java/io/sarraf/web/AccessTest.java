package io.sarraf.web;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.http.HandlerType;
import io.sarraf.merchant.Permission;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.testing.Api;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.web.http.HttpRoute;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccessTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final String keys = "/admin/v1/merchants/" + shop.id() + "/keys";

    @Test
    void aRefusalBeforeTheBodyIsReadClosesTheConnection() {
        assertThat(gateway.api("wrong")
                        .post(Shop.PAYMENTS, "{amount: 1}")
                        .is(401)
                        .header("Connection"))
                .isEqualTo("close");
        assertThat(shop.api().post(Shop.PAYMENTS, "{amount: 1}").is(400).header("Connection"))
                .isNull();
        assertThat(shop.pay().is(201).header("Connection")).isNull();
    }

    @Test
    void everyRouteRefusesEveryOtherKindOfKey() {
        Map<HttpRoute.Access, Api> right =
                Map.of(HttpRoute.Access.SECRET_KEY, shop.api(), HttpRoute.Access.ADMIN_KEY, gateway.admin);
        Api publishable = gateway.api(shop.credentials().path("publishable_key").asText());
        List<HttpRoute> routes = routes(route -> right.containsKey(route.access()));

        assertThat(routes).isNotEmpty().allSatisfy(route -> {
            call(gateway.api(null), route, "x").isError(401, "missing_api_key");
            call(gateway.api("sk_test_wrong"), route, "x").isError(401, "invalid_api_key");
            call(publishable, route, "x").isError(403, "wrong_key_kind");
            right.entrySet().stream()
                    .filter(other -> other.getKey() != route.access())
                    .forEach(other -> call(other.getValue(), route, "x").isError(403, "wrong_key_kind"));
        });
        assertThat(routes(route -> route.path().matches("/(admin/)?v1/.*")))
                .allMatch(route ->
                        right.containsKey(route.access()) || route.path().equals("/v1/tokens"));
    }

    @Test
    void anotherMerchantsOrModesObjectIsNotFoundOnAnyRoute() {
        Map<String, String> ids = shop.oneOfEach(gateway.admin);
        Shop other = gateway.newShop();
        String customer = ids.get("customers");
        Map<String, String> parts = Map.of(
                "{file_id}",
                        shop.api()
                                .send("POST", "/v1/disputes/" + ids.get("disputes") + "/files?name=a.txt", new byte[] {
                                    'a'
                                })
                                .text("/files/0/id"),
                "{method_id}",
                        shop.api()
                                .post(
                                        "/v1/customers/" + customer + "/payment-methods",
                                        "{token: ?}",
                                        shop.token(Shop.APPROVED))
                                .is(201)
                                .id());
        Map<String, String> ownIds = other.oneOfEach(gateway.admin);

        assertThat(routes(route -> route.access() == HttpRoute.Access.SECRET_KEY
                        && route.path().contains("{id}")))
                .isNotEmpty()
                .allSatisfy(route -> {
                    String kind = route.path().replaceFirst(".*/([\\w-]+)/\\{id}.*", "$1");
                    String template = parts.keySet().stream()
                            .reduce(route.path(), (path, part) -> path.replace(part, parts.get(part)));
                    String path = template.replace("{id}", requireNonNull(ids.get(kind), route.path()));
                    String method = route.method().name();
                    assertThat(path).doesNotContain("{");
                    other.api().send(method, path, new byte[0]).isError(404, "not_found");
                    shop.live().send(method, path, new byte[0]).is(path.startsWith("/v1/test/") ? 403 : 404);
                    if (!template.equals(route.path())) {
                        other.api()
                                .send(method, template.replace("{id}", ownIds.get(kind)), new byte[0])
                                .is(404);
                    }
                    if (method.equals("GET")) {
                        assertThat(shop.api().get(path).status()).as(path).isEqualTo(200);
                    }
                });
    }

    @Test
    void anotherMerchantsObjectIsNotFoundFromABodyOrAQueryOrInAList() {
        Map<String, String> ids = shop.oneOfEach(gateway.admin);
        Shop other = gateway.newShop();

        Map.of(
                        "{customer: ?}", ids.get("customers"),
                        "{payment_method: null, payment_method_id: ?}", ids.get("payment-methods"),
                        "{payment_method: ?}", shop.token(Shop.APPROVED),
                        "{splits: [{vendor: ?, amount: 1}]}", ids.get("vendors"))
                .forEach((changes, id) -> {
                    other.pay(changes, id).isError(404, "not_found");
                    shop.pay(changes, id).is(201);
                });
        other.api().get("/v1/ledger/entries?payment_id=" + shop.pay().id()).is(200, "{data: []}");
        other.api().get("/v1/events?object_id=" + ids.get("payments")).is(200, "{data: []}");
        assertThat(routes(route -> route.access() == HttpRoute.Access.SECRET_KEY
                        && route.method().equals(HandlerType.GET)
                        && !route.path().contains("{")))
                .hasSizeGreaterThan(15)
                .allSatisfy(route ->
                        assertThat(call(other.api(), route, "").http().body()).doesNotContain(ids.values()));
    }

    @Test
    void exactlyOnePermissionAllowsEachRoute() {
        List<Api> restricted = Stream.of(Permission.values())
                .map(permission -> gateway.api(gateway.admin
                        .post(keys, "{mode: 'test', permissions: [?]}", EnumNames.of(permission))
                        .is(201)
                        .text("/key")))
                .toList();

        assertThat(routes(route -> route.access() == HttpRoute.Access.SECRET_KEY))
                .allSatisfy(route -> assertThat(restricted)
                        .as("%s %s", route.method(), route.path())
                        .filteredOn(key -> call(key, route, "x").status() != 403)
                        .hasSize(1));
    }

    @Test
    void aReadOnlyKeyCanReadAndDoNothingElse() {
        Api reader = gateway.api(gateway.admin
                .post(keys, "{mode: 'test', name: 'Reports', permissions: ['read']}")
                .is(201, "{permissions: ['read']}")
                .text("/key"));

        reader.get("/v1/balance").is(200);
        shop.checkout("{metadata: {checkout_url: 'mine'}}");
        shop.checkout("{currency: 'LYD', payment_method: {type: 'bank_account'}}");
        shop.api()
                .post("/v1/mandates", "{amount: 1, currency: 'MAD', interval: 'day'}")
                .is(201);
        for (String list : List.of(Shop.PAYMENTS, "/v1/mandates", "/v1/events")) {
            assertThat(reader.get(list).is(200).http().body())
                    .as("a link to act as the payer")
                    .doesNotContain(gateway.node.baseUrl());
        }
        reader.get(Shop.PAYMENTS)
                .is(200, "{data: [{client_secret: null}, {client_secret: null, metadata: {checkout_url: 'mine'}}]}");
        assertThat(routes(route -> route.access() == HttpRoute.Access.SECRET_KEY
                        && !route.method().equals(HandlerType.GET)))
                .isNotEmpty()
                .allSatisfy(route -> call(reader, route, "x").isError(403, "permission_denied"));
    }

    @Test
    void aKeyForPaymentsCannotRefundAndKeepsItsLimitsWhenRotated() {
        String id = gateway.admin
                .post(keys, "{mode: 'test', permissions: ['payments']}")
                .id();
        Api paymentsOnly = gateway.api(
                gateway.admin.post(keys + "/" + id + "/rotate").is(201).text("/key"));

        String payment = paymentsOnly
                .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}"))
                .is(201)
                .id();

        paymentsOnly.post("/v1/payments/" + payment + "/refunds").isError(403, "permission_denied");
        paymentsOnly.get(Shop.PAYMENTS).isError(403, "permission_denied");
    }

    @Test
    void aRotatedKeyWorksForItsOverlapAndARevokedOneStopsAtOnce() {
        Response first = gateway.admin.post(keys, "{mode: 'live'}");
        Api old = gateway.api(first.text("/key"));
        Response second = gateway.admin.post(keys + "/" + first.id() + "/rotate");
        old.get("/v1/balance").is(200);

        gateway.admin.post(keys + "/" + first.id() + "/revoke").is(200);
        old.get("/v1/balance").is(401);
        gateway.admin.post(keys + "/" + first.id() + "/rotate").isError(409, "key_revoked");

        String third = gateway.admin
                .post(keys + "/" + second.id() + "/rotate", "{overlap_seconds: 0}")
                .text("/key");
        gateway.api(second.text("/key")).get("/v1/balance").is(401);
        gateway.api(third).get("/v1/balance").is(200);
        assertThat(third).startsWith("sk_live_");
        assertThat(gateway.admin.get(keys).is(200).http().body()).doesNotContain(third);
    }

    @Test
    void theAdminKeyCanBeRotatedButNotRevoked() {
        String id = gateway.admin.get("/admin/v1/keys").each("/data", "id").getLast();

        gateway.api(gateway.admin.post("/admin/v1/keys/" + id + "/rotate").text("/key"))
                .get("/admin/v1/merchants?limit=1")
                .is(200, "{has_more: true}");
        gateway.admin
                .post("/admin/v1/merchants/operator/keys/" + id + "/revoke")
                .is(404);
    }

    @Test
    void sandboxShopHasNoLiveMode() {
        String sandbox = "/admin/v1/merchants/" + gateway.sandboxShop().id();

        gateway.admin.get(sandbox).is(200, "{name: 'Sandbox Shop', test_only: true}");
        gateway.admin.post(sandbox + "/keys", "{mode: 'live'}").isInvalid("mode");
    }

    @Test
    void writesOverTheLimitAre429AndLeaveReadsAndOthersAlone() {
        gateway.admin
                .send("PATCH", "/admin/v1/merchants/" + shop.id(), json("{rate_limits: {writes_per_second: 1}}"))
                .is(200);

        List<Response> answers = concurrently(
                20, i -> shop.api().idempotent("k" + i).post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}")));

        Response limited = answers.stream()
                .filter(answer -> answer.status() == 429)
                .findFirst()
                .orElseThrow()
                .is(429, "{error: {code: 'rate_limited', retryable: true}}");
        assertThat(Stream.of("Retry-After", "X-RateLimit-Limit", "X-RateLimit-Remaining")
                        .map(limited::header))
                .containsExactly("1", "1", "0");
        assertThat(shop.paymentIds()).hasSize((int)
                answers.stream().filter(answer -> answer.status() == 201).count());
        assertThat(shop.api().get("/v1/balance").is(200).header("X-RateLimit-Limit"))
                .isEqualTo("500");
        shop.live().post("/v1/webhook-secret/rotate").is(200);
        eventually(() -> shop.api()
                .idempotent("k" + answers.indexOf(limited))
                .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}"))
                .is(201));
    }

    @Test
    void aHeadRequestRunsTheRouteAndItsChecks() throws Exception {
        var head = HttpRequest.newBuilder(URI.create(gateway.node.baseUrl() + "/v1/balance"))
                .HEAD();

        assertThat(Api.HTTP
                        .send(head.build(), HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(401);
        assertThat(Api.HTTP
                        .send(
                                head.header(
                                                "Authorization",
                                                "Bearer " + shop.api().key())
                                        .build(),
                                HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void anErrorCarriesItsRequestId() {
        Response response = shop.get("pay_none");

        assertThat(response.text("/error/request_id")).isEqualTo(response.header("X-Request-Id"));
    }

    @Test
    void metricsCountRequestsAndRailCallsWithoutIds() {
        String id = shop.pay().id();
        shop.get(id);

        eventually(() -> assertThat(gateway.admin.get("/metrics").is(200).http().body())
                .contains(
                        "sarraf_http_requests_seconds_count{method=\"GET\",route=\"/v1/payments/{id}\",status=\"200\"}")
                .contains(
                        "sarraf_rail_calls_seconds_count{call=\"sale\",outcome=\"Approved\",rail=\"sandbox\"}",
                        "sarraf_payments_needing_operator",
                        "hikaricp_connections_active")
                .doesNotContain(id));
    }

    private List<HttpRoute> routes(Predicate<HttpRoute> which) {
        return gateway.node.routes().stream().filter(which).toList();
    }

    private static Response call(Api api, HttpRoute route, String id) {
        return api.send(route.method().name(), route.path().replaceAll("\\{\\w+}", id), new byte[0]);
    }
}
