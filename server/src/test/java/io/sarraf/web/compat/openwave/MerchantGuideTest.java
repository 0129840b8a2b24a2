package io.sarraf.web.compat.openwave;

import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.sarraf.testing.Api;
import io.sarraf.testing.Browser;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import io.sarraf.testing.WebhookReceiver;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The merchant guide's requests, as it writes them, on a sandbox that nobody has set up. */
class MerchantGuideTest {
    private static final String SESSIONS = OpenWave.GATEWAY + "/payments/sessions";
    private static TestGateway gateway;
    private static Api api;

    @BeforeAll
    static void start() {
        gateway = new TestGateway(List.of("127.0.0.1"));
        api = gateway.sandboxShop().api();
    }

    @AfterAll
    static void stop() {
        gateway.assertAuditIsClean();
        gateway.close();
    }

    @ParameterizedTest
    @CsvSource({
        "alias, mtellesy, payer, internal",
        "alias, mtellesy@andalus, payer.nub, lypay",
        "iban, LY83002700100099900001, Payer@Andalus, internal"
    })
    void aSessionIsPaidAndSendsASignedWebhook(String type, String destination, String payer, String settlement) {
        try (var receiver = new WebhookReceiver()) {
            Response session = session(
                            "{destination: {type: ?, value: ?}, webhook_url: ?}", type, destination, receiver.url())
                    .is(201, "{status: 'PENDING'}");
            String id = session.text("/session_id");
            assertThat(id).startsWith("ops_");
            assertThat(session.text("/checkout_url")).endsWith("/pay/" + id);

            HtmlPage waiting = HtmlPage.checkout(session)
                    .shows("50.000")
                    .account("andalus", payer)
                    .code("123456");

            eventually(() -> api.get(SESSIONS + "/" + id)
                    .is(200, "{status: 'COMPLETED', reference: 'order_1042', merchant_reference: 'order_1042'}"));
            HtmlPage back = HtmlPage.checkout(session);
            assertThat(Objects.requireNonNullElseGet(waiting.externalRedirect(), () -> back.href("Return to")))
                    .startsWith("https://mystore.example/orders/1042/result?")
                    .contains("session_id=" + id, "status=completed");
            eventually(() -> assertThat(receiver.deliveries)
                    .filteredOn(
                            delivery -> delivery.event().path("event").asText().equals("payment.completed"))
                    .singleElement()
                    .satisfies(delivery -> {
                        Response.assertContains(
                                delivery.event(),
                                json(
                                        "{data: {session_id: ?, reference: 'order_1042', settlement_type: ?, creditor_bank: 'andalus'}}",
                                        id,
                                        settlement));
                        assertThat(delivery.header("X-OpenWave-Signature"))
                                .isEqualTo("sha256="
                                        + delivery.plainSignature(gateway.sandbox
                                                .path("webhook_secret")
                                                .asText()));
                    }));
            eventually(() -> assertThat(api.get(OpenWave.GATEWAY + "/webhooks/session/" + id)
                            .each("/deliveries", "status"))
                    .isNotEmpty()
                    .containsOnly("DELIVERED"));
        }
    }

    @Test
    void whereBothSpellingsAreGivenTheGuidesWins() {
        session("{merchant_reference: 'another'}")
                .is(201, "{reference: 'order_1042', merchant_reference: 'order_1042'}");
    }

    @Test
    void aMandateIsAgreedToChargedAndCancelled() {
        String all = OpenWave.BASE + "/recurring/mandates";
        Response mandate = api.post(
                        all,
                        "{customer_alias: 'mtellesy', amount: 5000, currency: 'LYD', interval: 'monthly', description: 'Monthly subscription', start_date: ?}",
                        LocalDate.now(ZoneOffset.UTC)
                                .minusMonths(7)
                                .withDayOfMonth(1)
                                .toString())
                .is(
                        201,
                        "{status: 'PENDING_CONSENT', payer_alias: 'mtellesy', amount_limit: 5000, frequency: 'MONTHLY'}");
        String one = all + "/" + mandate.text("/mandate_id");
        api.post(one + "/charge", "{amount: 5000}").is(409);

        HtmlPage.open(mandate.text("/consent_url"))
                .shows("5.000", "mtellesy")
                .submit()
                .code("123456");
        eventually(() -> api.get(one).is(200, "{status: 'ACTIVE'}"));

        api.post(one + "/charge", "{amount: 5001}").is(409);
        api.post(one + "/charge", "{amount: 5000, reference: 'sub_may_2026'}")
                .is(202, "{merchant_reference: 'sub_may_2026'}");
        api.post(one + "/charge", "{amount: 5000}").isError(409, "PERIOD_ALREADY_CHARGED");
        eventually(() -> api.get(one + "/charges").is(200, "{data: [{amount: 5000, status: 'COMPLETED'}]}"));
        api.send("DELETE", one, new byte[0]).is(200, "{status: 'CANCELLED', cancelled_by: 'MERCHANT'}");
    }

    @Test
    void onlyTheCustomerCanTakeTheSteps() {
        Response session = session("{}");
        Payer payer = Payer.of(session);
        for (String step : List.of("resolve-payer", "select-auth", "confirm")) {
            api.post(SESSIONS + "/" + session.text("/session_id") + "/" + step, "{payer_alias: 'payer'}")
                    .is(
                            403,
                            "{code: 'CHECKOUT_STEP_FORBIDDEN', error: {code: 'CHECKOUT_STEP_FORBIDDEN', retryable: false}}");
            Payer.of(session("{}")).api().post(payer.path() + "/" + step).isError(401, "INVALID_SESSION_TOKEN");
        }

        assertThat(payer.step("resolve-payer", "{payer_alias: 'payer'}")
                        .is(200, "{bank_handle: 'andalus', auth_modes: ['OTP', 'PUSH']}")
                        .http()
                        .body())
                .doesNotContain("LY53027001000000000000011", "Sandbox Payer");
        payer.step("select-auth", "{auth_mode: 'OTP'}").is(200);
        payer.step("confirm", "{otp_code: '000000'}").isError(400, "OTP_INVALID");
        payer.step("confirm", "{otp_code: '123456'}").is(200, "{status: 'COMPLETED'}");
        payer.step("confirm", "{otp_code: '123456'}").isError(409, "SESSION_ALREADY_COMPLETED");
    }

    @Test
    void theSpecificationsSpellingsRefundAndCancel() {
        String payments = OpenWave.GATEWAY + "/payments";
        Response session = api.post(
                        payments + "/initiate",
                        "{amount: 9000, currency: 'LYD', merchant_reference: 'r1', unheard_of: 1}")
                .is(201, "{reference: 'r1'}");
        String one = payments + "/" + session.text("/session_id");
        api.post(one + "/refunds", "{amount: 1}").isError(409, "PAYMENT_NOT_COMPLETED");
        Payer.of(session).pay("LY53027001000000000000011", "123456").is(200);

        Response refund = api.idempotent("refund")
                .post(one + "/refunds", "{amount: 4000, reason: 'Damaged'}")
                .is(201, "{status: 'COMPLETED', reason: 'Damaged', refundable_amount_after: 5000}");
        api.idempotent("refund")
                .post(one + "/refunds", "{amount: 4000, reason: 'Damaged'}")
                .is(201, refund.http().body());
        api.idempotent("refund").post(one + "/refunds", "{amount: 1}").isError(409, "DUPLICATE_IDEMPOTENCY_KEY");
        api.get(payments + "/refunds/" + refund.text("/refund_id"))
                .is(200, refund.http().body());
        api.post(one + "/refunds", "{amount: 5001}").isError(422, "AMOUNT_EXCEEDS_REFUNDABLE");
        api.post(one + "/cancel").isError(409, "SESSION_ALREADY_COMPLETED");
        gateway.newShop().api().get(one).isError(404, "SESSION_NOT_FOUND");

        String unpaid = session("{}").text("/session_id");
        api.post(SESSIONS + "/" + unpaid + "/cancel").is(200, "{status: 'CANCELLED'}");
        api.get(SESSIONS + "?status=cancelled").is(200, "{sessions: [{session_id: ?}]}", unpaid);
    }

    @Test
    void aSessionThatFailsOrExpiresSendsAWebhook() {
        Shop shop = gateway.newShop();
        try (var receiver = new WebhookReceiver()) {
            shop.api()
                    .post("/v1/webhook-endpoints", "{url: ?, format: 'openwave'}", receiver.url())
                    .is(201);
            shop.api().post(OpenWave.GATEWAY + "/webhooks/test").is(200, "{delivered: true}");
            Payer late = Payer.of(shop.api().post(SESSIONS, "{amount: 1000, currency: 'LYD'}"));
            HtmlPage.checkout(shop.api().post(SESSIONS, "{amount: 1000, currency: 'LYD'}"))
                    .account("nub", "0912345051")
                    .code("123456");

            shop.advance(Duration.ofMinutes(16));

            eventually(() -> assertThat(receiver.deliveries)
                    .extracting(delivery -> delivery.event().path("event").asText())
                    .contains("payment.failed", "payment.expired")
                    .doesNotContain("payment.completed"));
            late.step("resolve-payer", "{payer_alias: 'payer'}").isError(410, "SESSION_EXPIRED");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {amount: 50.5}                                       | 400 | VALIDATION_ERROR
        {currency: 'XYZ'}                                    | 400 | VALIDATION_ERROR
        {destination: 'mtellesy'}                            | 400 | VALIDATION_ERROR
        {destination: {type: 'iban', value: 'LY00'}}         | 400 | VALIDATION_ERROR
        {destination: {type: 'alias', value: 'payer'}}       | 403 | DESTINATION_NOT_REGISTERED
        {destination: {type: 'alias', value: 'nobody'}}      | 404 | ALIAS_NOT_FOUND
        """)
    void errorsAreBothFlatAndNested(String change, int status, String code) {
        Response refused = session(change).is(status, "{code: ?, error: {code: ?, retryable: false}}", code, code);

        assertThat(refused.text("/error/correlation_id")).isEqualTo(refused.header("X-Request-Id"));
        assertThat(refused.text("/message")).isEqualTo(refused.text("/error/message"));
    }

    @Test
    void theWidgetReportsSuccess() {
        String id = session("{}").text("/session_id");
        byte[] html = """
            <!doctype html><script src="%s/compat/openwave/v1/openwave.js"></script>
            <script>openwave.checkout({sessionId: '%s', onSuccess: (e) => document.title = e.status + ' ' + e.receipt_url})</script>""".formatted(gateway.node.baseUrl(), id).getBytes(UTF_8);
        HttpServer site = Testing.serve(exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, html.length);
            exchange.getResponseBody().write(html);
        });
        try {
            Browser.use(Browser.Screen.DESKTOP, "en", browser -> {
                browser.page().navigate("http://127.0.0.1:" + site.getAddress().getPort());
                var modal = browser.page().frameLocator("dialog iframe");
                modal.locator("#account").fill("payer");
                browser.screenshot("openwave-widget");
                modal.locator("#account").press("Enter");
                modal.locator("#code").fill("123456");
                modal.locator("#code").press("Enter");

                browser.page().waitForCondition(() -> browser.page().title().startsWith("COMPLETED "));
                HtmlPage.open(browser.page().title().split(" ", 2)[1]).shows("order_1042");
            });
        } finally {
            site.stop(0);
        }
    }

    private static Response session(String changes, Object... values) {
        return api.post(SESSIONS, json("""
            {amount: 50000, currency: 'LYD', destination: {type: 'alias', value: 'mtellesy'}, description: 'Order #1042',
             reference: 'order_1042', redirect_url: 'https://mystore.example/orders/1042/result'}""").<JsonNode>setAll(json(changes, values)));
    }
}
