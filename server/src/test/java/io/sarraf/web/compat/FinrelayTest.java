package io.sarraf.web.compat;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.platform.text.Text;
import io.sarraf.testing.Api;
import io.sarraf.testing.Fuzz;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import io.sarraf.testing.WebhookReceiver;
import java.security.KeyFactory;
import java.security.MessageDigest;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FinrelayTest {
    private static final String BASE = "/compat/finrelay";
    private static final String ALL = BASE + "/api/transactions/";
    private static final String EVENT = "transaction-svc:transaction:";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final Api api = signIn(shop.api().key());
    private final PublicKey key = Testing.unchecked(() -> KeyFactory.getInstance("RSA")
            .generatePublic(new X509EncodedKeySpec(Base64.getMimeDecoder()
                    .decode(api.get(BASE + "/api/public-key")
                            .is(200)
                            .http()
                            .body()
                            .replaceAll("-----[A-Z ]+-----", "")))));

    @Test
    void aCardIsHeldCapturedAndRefundedUnderASignedWebhook() throws Exception {
        try (var receiver = new WebhookReceiver()) {
            shop.listen(receiver, "finrelay");
            String id = authorize("ORDER-1", card(Shop.APPROVED, this::oaep), "{}")
                    .is(200, """
                {redirect: null, action: null, result: {status: 'APPROVED', approved: true, processing_code: '0000', transaction_type: 'AUTHORIZE', terminal_id: 'TERM001',
                 customer: {email: 'buyer@example.com'}, payment_method: {type: 'card', brand: 'VISA', masked: '424242-******-4242'}}}""")
                    .text("/result/id");

            api.post(
                            ALL + "manage",
                            order("ORDER-1")
                                    .<JsonNode>setAll(
                                            json(
                                                    "{transaction_type: 'CAPTURE', amount: 1, options: {final_capture: false}}")))
                    .is(422);
            manage("CAPTURE", "ORDER-1", 10_001).is(200, "{status: 'INVALID', processing_code: '2000'}");
            manage("CAPTURE", "ORDER-1", 8_000)
                    .is(200, "{status: 'APPROVED', transaction_type: 'CAPTURE', amount: 8000}");
            Response refund =
                    manage("REFUND", "ORDER-1", 3_000).is(200, "{status: 'APPROVED', transaction_type: 'REFUND'}");
            authorize("ORDER-2", card(Shop.APPROVED, this::oaep), "{}");
            Response voided =
                    manage("VOID", "ORDER-2", 10_000).is(200, "{status: 'APPROVED', transaction_type: 'VOID'}");

            Stream.of(refund, voided)
                    .forEach(done ->
                            api.get(ALL + done.id() + "/status").is(200, "{found: true, transaction: ?}", done.body()));
            api.get(ALL + "unknown/status").is(200, "{found: false}");
            Stream.of("capture", "refund", "void")
                    .forEach(type -> receiver.awaitDelivery("{event: ?}", EVENT + "management:" + type + ":approved"));
            WebhookReceiver.Delivery held =
                    receiver.awaitDelivery("{event: ?, id: ?}", EVENT + "authorize:authorized", id);
            String[] jwt = held.header("Authorization").split("\\.", 3);
            Signature check = Signature.getInstance("SHA256withRSA");
            check.initVerify(key);
            check.update((jwt[0] + "." + jwt[1]).getBytes(UTF_8));
            assertThat(check.verify(Base64.getUrlDecoder().decode(jwt[2]))).isTrue();
            assertThat(json(new String(Base64.getUrlDecoder().decode(jwt[1]), UTF_8))
                            .at("/data/SHA512")
                            .asText())
                    .isEqualTo(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-512")
                                    .digest(held.body().getBytes(UTF_8))));
            shop.assertBalance(5_000, 5_000);
        }
    }

    @Test
    void aReferencePaysOnceOnEachTerminal() {
        assertThat(Set.copyOf(concurrently(
                        8,
                        i -> authorize("ORDER-1", card(Shop.APPROVED, this::oaep), "{transaction_type: 'PURCHASE'}")
                                .is(200)
                                .text("/result/id"))))
                .hasSize(1);
        authorize("ORDER-1", card(Shop.APPROVED, this::oaep), "{amount: 1}")
                .is(422, "{errors: [{property: 'reference'}], method: 'POST', status: 422}");
        shop.assertBalance(10_000, 10_000);
        shop.api().send("PUT", "/v1/terminals/TERM001", json("{active: false}")).is(200);
        authorize("ORDER-1", card(Shop.APPROVED, this::oaep), "{}").is(200, "{result: {approved: true}}");

        terminal("{}");
        authorize("ORDER-1", card("4000000000009995", this::oaep), "{terminal_id: 'TERM002'}")
                .is(200, "{result: {status: 'DECLINED', approved: false, processing_code: '1004'}}");
    }

    @ParameterizedTest
    @CsvSource({"OPEN_BANKING, EUR", "UPI, INR", "WALLETS, EUR", "BANK_TRANSFER, EUR", "QR_CODE, THB"})
    void eachOtherMethodRedirectsAndEndsAtTheRightUrl(String method, String currency) {
        try (var receiver = new WebhookReceiver()) {
            shop.listen(receiver, "finrelay");
            for (String outcome : List.of("approve", "decline")) {
                Response waiting = payment(outcome, "{method: ?, currency: ?}", method, currency)
                        .is(200, "{result: null}");
                String id = waiting.text("/redirect/transaction_id");
                assertThat(HtmlPage.open(waiting.text("/redirect/url"))
                                .response()
                                .statusCode())
                        .isEqualTo(200);
                api.get(ALL + id + "/status")
                        .is(
                                200,
                                "{transaction: {status: 'PENDING', pending: true, processing_code: '1002', payment_method: {method: ?}}}",
                                method);

                shop.complete(id, outcome);

                assertThat(payment(outcome, "{method: ?, currency: ?}", method, currency)
                                .text("/result/redirect_url"))
                        .startsWith("https://shop.example/" + (outcome.equals("approve") ? "return?" : "error?"));
            }
            Stream.of("pending", "authorized", "declined")
                    .forEach(name -> receiver.awaitDelivery("{event: ?, transaction_type: 'PAYMENT'}", EVENT + name));
        }
    }

    @Test
    void aSavedCardAndANetworkTokenPay() {
        String saving = "{customer: {id: 'CUST123456'}, tokenization: {save_card_for_future_payments: true}}";
        authorize("1", card(Shop.APPROVED, this::oaep), saving)
                .is(200, "{status: 'INVALID', errors: [{property: 'customer.id'}], result: {status: 'INVALID'}}");
        shop.api().post("/v1/customers", "{external_id: 'CUST123456'}").is(201);
        String token = authorize("1", card(Shop.APPROVED, this::oaep), saving).text("/result/payment_method/token");
        String saved = "{type: 'saved_card', data: {payment_method_id: ?, encrypted_cvv: ?}}";

        authorize("2", json(saved, token, oaep("737")), "{}")
                .is(200, "{result: {approved: true, payment_method: {type: 'saved_card', token: ?}}}", token);
        authorize("3", json(saved, "gone", oaep("737")), "{}")
                .is(
                        200,
                        "{status: 'INVALID', errors: [{property: 'payment_method.data.payment_method_id', message: 'Payment method not found'}]}");
        authorize(
                        "4",
                        json(
                                "{type: 'network-token', data: {encrypted_token_number: ?, encrypted_expiration_month: ?, encrypted_expiration_year: ?, encrypted_cryptogram: ?, eci: '05', source: 'apple-pay'}}",
                                oaep(Shop.APPROVED),
                                oaep("12"),
                                oaep("2060"),
                                oaep("AgAAAAAABk4=")),
                        "{}")
                .is(200, "{result: {approved: true, payment_method: {type: 'network-token'}}}");
        gateway.admin.send("PATCH", "/admin/v1/merchants/" + shop.id(), json("{save_cards: false}"));
        authorize("5", card(Shop.APPROVED, this::oaep), saving)
                .is(
                        200,
                        "{errors: [{property: 'tokenization', message: 'one of requested features not supported=[TOKENIZATION]'}]}");
    }

    @Test
    void underPkcs1EveryFailureGetsTheSameAnswer() {
        authorize("1", card(Shop.APPROVED, this::pkcs1), "{}")
                .is(422, "{errors: [{property: 'payment_method.data.encrypted_card_number'}]}");
        shop.api()
                .send("PATCH", "/v1/encryption-key", json("{padding: 'pkcs1'}"))
                .is(200, "{padding: 'pkcs1'}");
        ObjectNode badCvv = card(Shop.APPROVED, this::pkcs1);
        badCvv.withObject("/data").put("encrypted_cvv", oaep("737"));

        assertThat(Stream.of(
                                card(Shop.APPROVED, this::oaep),
                                card("4242424242424241", this::pkcs1),
                                card(Shop.APPROVED, plain -> "%%%"),
                                card("", this::pkcs1),
                                badCvv)
                        .map(method ->
                                authorize("1", method, "{}").is(422).http().body())
                        .distinct())
                .hasSize(1);
        authorize("1", card(Shop.APPROVED, this::pkcs1), "{}").is(200, "{result: {approved: true}}");
    }

    @Test
    void aTerminalsSettingsAreEnforced() {
        String there = "{terminal_id: 'TERM002'}";
        payment("1", there).is(200, "{result: {status: 'INVALID', processing_code: '2013'}}");
        terminal("{active: false}");
        payment("1", there).is(200, "{processing_code: '2014'}");
        terminal("{accepting: false}");
        payment("1", there).is(200, "{processing_code: '2015'}");
        terminal("{features: ['purchase']}");
        payment("1", there)
                .is(200, "{errors: [{message: 'one of requested features not supported=[TRX_TYPE_PAYMENT]'}]}");
        terminal("{strict: true}");
        payment("1", there).is(422, "{errors: [{property: 'description'}]}");
        payment("1", "{terminal_id: 'TERM002', description: 'Order', country: 'NL', customer_ip: '203.0.113.42'}")
                .is(200, "{result: null}");
        payment("x".repeat(81), "{}").is(422, "{errors: [{property: 'reference'}]}");

        shop.api().get("/v1/terminals").is(200, "{data: [{id: 'TERM001'}, {id: 'TERM002', strict: true}]}");
        shop.live().get("/v1/terminals").is(200, "{data: []}");
    }

    @Test
    void aTokenHasOnlyThePermissionsAndLifetimeOfItsKey() {
        String keys = "/admin/v1/merchants/" + shop.id() + "/keys";
        Response paymentsKey = gateway.admin.post(keys, "{mode: 'test', permissions: ['payments']}");
        Api restricted = signIn(paymentsKey.text("/key"));
        restricted.post(ALL + "manage", "{transaction_type: 'REFUND'}").is(403);
        gateway.admin.post(keys + "/" + paymentsKey.id() + "/revoke").is(200);

        String refresh = token(shop.api().key(), "client_credentials").text("/refresh_token");
        Stream.of(
                        restricted,
                        shop.api(),
                        gateway.api(refresh),
                        gateway.api(api.key() + "A"),
                        gateway.api("bnVsbA.e30.e30"),
                        gateway.api("eyJhbGciOiJub25lIn0." + api.key().split("\\.", 3)[1] + "."))
                .forEach(caller -> caller.post(ALL + "payment").is(401, "{error: 'Unauthorized'}"));
        token("%zz", "client_credentials").is(400, "{error: 'invalid_request'}");
        token("wrong", "client_credentials").is(401, "{error: 'invalid_client'}");
        token(shop.api().key(), "password").is(400, "{error: 'unsupported_grant_type'}");
        token(shop.api().key(), "refresh_token&refresh_token=" + refresh)
                .is(200, "{token_type: 'Bearer', expires_in: 3600}");
    }

    @Test
    void aRetryUnderOneKeyWithTheCardEncryptedAfreshGetsTheSameTransaction() {
        List<String> ids = Stream.generate(() -> api.idempotent("k")
                        .post(
                                ALL + "authorize",
                                order("ORDER-1")
                                        .<JsonNode>setAll(json(
                                                "{transaction_type: 'PURCHASE', payment_method: ?, browser_info: {}}",
                                                card(Shop.APPROVED, this::oaep))))
                        .is(200, "{result: {approved: true}}")
                        .text("/result/id"))
                .limit(2)
                .distinct()
                .toList();

        assertThat(ids).hasSize(1);
        api.idempotent("k")
                .post(
                        ALL + "authorize",
                        order("ORDER-2")
                                .<JsonNode>setAll(json(
                                        "{transaction_type: 'PURCHASE', payment_method: ?, browser_info: {}}",
                                        card(Shop.APPROVED, this::oaep))))
                .is(200, "{status: 'INVALID'}");
        shop.assertBalance(10_000, 10_000);
    }

    @Test
    void noMutantOfAnEncryptedCardGivesA500() {
        Fuzz.run(40, random -> random, random -> {
            var untilChanged = new AtomicInteger(random.nextInt(4));
            Response answer = authorize(
                    UUID.randomUUID().toString(),
                    card(
                            Shop.APPROVED,
                            plain -> untilChanged.getAndDecrement() != 0
                                    ? oaep(plain)
                                    : random.nextBoolean()
                                            ? Fuzz.mutate(oaep(plain), random)
                                            : oaep(Text.cut(Fuzz.mutate(plain, random), 40))),
                    "{}");
            assertThat(answer.status()).as(answer.http().body()).isIn(200, 400, 422);
            return Optional.of(answer).filter(each -> each.status() == 200);
        });
    }

    private Response token(String secret, String grant) {
        return shop.withHeaders()
                .send(
                        "POST",
                        BASE + "/realms/myrealm/protocol/openid-connect/token",
                        ("grant_type=" + grant + "&client_id=" + shop.id() + "&client_secret=" + secret)
                                .getBytes(UTF_8));
    }

    private Api signIn(String secret) {
        return gateway.api(token(secret, "client_credentials").is(200).text("/access_token"));
    }

    private void terminal(String settings) {
        shop.api().send("PUT", "/v1/terminals/TERM002", json(settings)).is(200);
    }

    private Response authorize(String reference, JsonNode method, String changes) {
        return api.post(
                ALL + "authorize",
                order(reference)
                        .<ObjectNode>setAll(json(
                                "{transaction_type: 'AUTHORIZE', payment_method: ?, browser_info: {language: 'en-US'}}",
                                method))
                        .<JsonNode>setAll(json(changes)));
    }

    private Response payment(String reference, String changes, Object... values) {
        return api.post(
                ALL + "payment",
                order(reference).put("method", "OPEN_BANKING").<JsonNode>setAll(json(changes, values)));
    }

    private Response manage(String type, String reference, long amount) {
        return api.post(
                ALL + "manage", order(reference).put("transaction_type", type).put("amount", amount));
    }

    private static ObjectNode order(String reference) {
        return json("""
            {terminal_id: 'TERM001', reference: ?, currency: 'EUR', amount: 10000, customer: {email: 'buyer@example.com'},
             return_url: 'https://shop.example/return', error_url: 'https://shop.example/error', cancel_url: 'https://shop.example/cancel'}""", reference);
    }

    private static ObjectNode card(String number, UnaryOperator<String> encrypt) {
        return json(
                "{type: 'card', data: {encrypted_card_number: ?, encrypted_cvv: ?, encrypted_expiration_month: ?, encrypted_expiration_year: ?}}",
                Stream.of(number, "737", "12", "2060").map(encrypt).toArray());
    }

    private String oaep(String plain) {
        return encrypt(
                "RSA/ECB/OAEPPadding",
                new OAEPParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, PSource.PSpecified.DEFAULT),
                plain);
    }

    private String pkcs1(String plain) {
        return encrypt("RSA/ECB/PKCS1Padding", null, plain);
    }

    /** With line breaks, as OpenSSL writes base 64. */
    private String encrypt(String transformation, OAEPParameterSpec parameters, String plain) {
        return Testing.unchecked(() -> {
            Cipher cipher = Cipher.getInstance(transformation);
            cipher.init(Cipher.ENCRYPT_MODE, key, parameters);
            return Base64.getMimeEncoder().encodeToString(cipher.doFinal(plain.getBytes(UTF_8)));
        });
    }
}
