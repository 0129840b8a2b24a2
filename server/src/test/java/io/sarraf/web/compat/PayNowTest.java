package io.sarraf.web.compat;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.platform.Ids;
import io.sarraf.testing.Api;
import io.sarraf.testing.FakeCoreBanking;
import io.sarraf.testing.Fuzz;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PayNowTest {
    private static final String PATH = "/wallet-service/wallet/payment-integration";
    private static final String BASE = "/compat/paynow" + PATH;
    private static final String WEB = BASE + "/web-payment";
    private static final String ORDER = "{orderId: 'order_42', amountMinor: 25900, currency: 'LYD'}";
    private static final String APPROVED = "LY53027001000000000000011";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final Api merchant = shop.withHeaders(
            "Api-Key",
            shop.credentials().path("publishable_key").asText(),
            "Secret-Key",
            shop.api().key());

    @Test
    void aBankAcknowledgesAndSettlesLater() {
        Api session = session();
        assertThat(session.get(BASE + "/get-institution-list").each("/data", "institutionCode"))
                .containsExactly("andalus", "nub", "wallet");
        assertThat(account(session, APPROVED).is(200).text("/data/maskedPhone")).contains("•");
        status(session).is(200, "{success: true, data: {paymentStatus: 'PENDING'}}");

        IntStream.range(0, 4)
                .forEach(i -> session.post(BASE + "/payment-request", "{otp: '000000', idempotencyKey: 'k'}")
                        .is(400, "{success: false, code: 'INVALID_OTP'}"));
        code(session, "123456").is(200, "{success: true, data: 'Payment requested.'}");
        code(session, "123456").is(200);

        eventually(
                () -> status(session)
                        .is(
                                200,
                                "{data: {paymentStatus: 'SUCCESS', amount: '25.900', currency: 'LYD', orderId: 'order_42', receiverName: 'Atlas Books'}}"));
        shop.get(status(session).text("/data/transactionId")).is(200, "{status: 'captured', reference: 'order_42'}");
        shop.assertBalance(25_900, 25_900);
    }

    @Test
    void aWalletEndsAtOnceAfterThePayerLeavesAQrCode() {
        Api session = session();
        String qr = session.post(WEB + "/one-pay/merchant-qr").is(200).text("/data/qrCode");
        assertThat(qr).startsWith("000201").contains("25.900");
        session.post(WEB + "/paynow/merchant-qr").is(200, "{data: {qrCode: ?}}", qr);

        session.post(
                        WEB + "/paynow/initiate-payment-request",
                        "{institutionCode: 'PayNow', debitorAccNumber: '091 234 5678'}")
                .is(200);

        session.post(WEB + "/paynow/process-payment-request", "{otp: '123456'}")
                .is(200, "{data: {paymentStatus: 'SUCCESS'}}");
    }

    @Test
    void anOrderThatIsOpenedManyTimesIsPaidOnce() {
        Api session = concurrently(8, i -> session()).getFirst();
        session.post(WEB + "/one-pay/merchant-qr");

        shop.complete(shop.paymentIds().getFirst(), "approve");

        assertThat(shop.paymentIds()).hasSize(1);
        session().post(WEB + "/one-pay/merchant-qr").is(409);
        merchant.post(WEB + "/initiate", json(ORDER).put("amountMinor", 1)).is(409, "{code: 'ORDER_CONFLICT'}");

        status(session).is(200, "{data: {paymentStatus: 'SUCCESS'}}");
    }

    @ParameterizedTest
    @CsvSource({
        "88800051, INSUFFICIENT_FUNDS",
        "88800062, ACCOUNT_BLOCKED",
        "88800005, BANK_DECLINED",
        "88800061, LIMIT_EXCEEDED"
    })
    void aDeclineIsFinal(String number, String failure) {
        Api session = session();
        account(session, "88800014").is(400, "{code: 'INVALID_ACCOUNT'}");
        account(session, number).is(200);
        code(session, "123456").is(200);

        eventually(() -> status(session)
                .is(
                        200,
                        "{success: true, data: {paymentStatus: 'FAILED', failureCode: ?, orderId: 'order_42'}}",
                        failure));
        account(session, APPROVED).is(409);
        account(session(), APPROVED).is(200);
    }

    @Test
    void eachWayOfNotPayingHasItsCode() {
        Map<String, Api> sessions = Stream.of(
                        "OTP_RETRIES_EXHAUSTED",
                        "FRAUD_REJECTED",
                        "UNKNOWN",
                        "QR_EXPIRED",
                        "OTP_TIMEOUT",
                        "SESSION_TIMEOUT")
                .collect(Collectors.toMap(
                        code -> code,
                        code -> gateway.api(
                                merchant.post(WEB + "/initiate", json(ORDER).put("orderId", code))
                                        .text("/data/token"))));
        account(sessions.get("OTP_RETRIES_EXHAUSTED"), APPROVED);
        IntStream.range(0, 3)
                .forEach(i -> code(sessions.get("OTP_RETRIES_EXHAUSTED"), "000000")
                        .is(400, "{code: ?}", i < 2 ? "INVALID_OTP" : "OTP_RETRIES_EXHAUSTED"));
        shop.cancel(shop.paymentIds().get(3)).is(200);
        sessions.get("QR_EXPIRED").post(WEB + "/one-pay/merchant-qr");
        account(sessions.get("OTP_TIMEOUT"), APPROVED);
        shop.api()
                .send(
                        "PATCH",
                        "/v1/risk/settings",
                        json("{challenge_above: 10, decline_above: 10, large_amounts: {LYD: 1}}"))
                .is(200);
        account(sessions.get("FRAUD_REJECTED"), APPROVED).is(400);

        shop.advance(Duration.ofMinutes(16));

        sessions.forEach((code, session) -> eventually(() -> session.post(WEB + "/check-status")
                .is(
                        200,
                        "{data: {failureCode: ?, paymentStatus: ?}}",
                        code,
                        code.matches(".*(EXPIRED|TIMEOUT)") ? "EXPIRED" : "FAILED")));
    }

    @Test
    void credentialsAndSessionsAreChecked() {
        Response first = merchant.post(WEB + "/initiate", json(ORDER).put("idempotencyKey", "k"));
        merchant.post(WEB + "/initiate", json(ORDER).put("idempotencyKey", "k"))
                .is(200, first.http().body());

        shop.api().post(WEB + "/initiate", ORDER).is(401, "{success: false, code: 'MERCHANT_CREDENTIALS_MISSING'}");
        merchant.with("Secret-Key", shop.live().key())
                .post(WEB + "/initiate", ORDER)
                .is(401, "{code: 'GATEWAY_AUTH_REJECTED'}");
        status(shop.api()).is(401, "{code: 'GATEWAY_AUTH_REJECTED'}");
        session()
                .post(WEB + "/check-status", "{orderId: 'another'}")
                .is(404, "{success: false, message: 'Session not found.', code: 'SESSION_NOT_FOUND'}");
    }

    @Test
    void onceThereIsASecretRequestsMustBeSignedFreshAndOnce() {
        String secret = shop.api().post("/v1/request-signing").is(200).text("/secret");
        long now = Instant.now().getEpochSecond();
        Api signed = signed(secret, now, PATH);

        merchant.post(WEB + "/initiate", ORDER).is(401);
        signed.post(WEB + "/initiate", json(ORDER).put("amountMinor", 1)).is(401);
        signed(secret, now - 600, PATH).post(WEB + "/initiate", ORDER).is(401);
        Api session = gateway.api(signed.post(WEB + "/initiate", ORDER).is(200).text("/data/token"));
        signed.post(WEB + "/initiate", ORDER).is(401);
        signed(secret, now, BASE).post(WEB + "/initiate", ORDER).is(200);
        status(session).is(401);

        shop.api().send("DELETE", "/v1/request-signing", new byte[0]).is(200, "{required: false}");
        status(session).is(200);
    }

    @Test
    void liveCodesAreRelayedOnlyWithTheOperatorsConsent() {
        try (var own = new TestGateway(List.of());
                var bank = new FakeCoreBanking(own, "live", "north", "101", "OTP", new HashMap<>())) {
            Response made = own.admin.post("/admin/v1/merchants", "{name: 'Live Shop'}");
            String one = "/admin/v1/merchants/" + made.id();
            String merchantIban = bank.openAccount();
            own.admin
                    .send(
                            "PUT",
                            one + "/accounts",
                            json("{live: [{bank: 'north', iban: ?, currency: 'LYD'}]}", merchantIban))
                    .is(200);
            Api session = own.api(own.api(null)
                    .with("Api-Key", made.text("/live/publishable_key"))
                    .with("Secret-Key", made.text("/live/secret_key"))
                    .post(WEB + "/initiate", ORDER)
                    .text("/data/token"));
            JsonNode account = json("{institutionCode: 'north', debitorAccNumber: ?}", bank.openAccount());

            Stream.of(session.post(WEB + "/initiate-payment-request", account), code(session, FakeCoreBanking.CODE))
                    .forEach(refused -> refused.is(403, "{code: 'OTP_RELAY_NOT_ALLOWED'}"));
            own.admin.send("PATCH", one, json("{relay_otp: true}")).is(200, "{relay_otp: true}");
            session.post(WEB + "/initiate-payment-request", account).is(200);
            code(session, FakeCoreBanking.CODE).is(200);

            status(session).is(200, "{data: {paymentStatus: 'SUCCESS', receiverAccountNumber: ?}}", merchantIban);
        }
    }

    @Test
    void aCodeForACanceledPaymentIsRefused() {
        Api session = session();
        account(session, APPROVED).is(200);
        shop.cancel(shop.paymentIds().getFirst()).is(200);

        code(session, "123456").is(400, "{success: false}");
    }

    @Test
    void noMutantOfASignedHeaderPasses() {
        String secret = shop.api().post("/v1/request-signing").text("/secret");
        Fuzz.run(60, random -> random, random -> {
            Api signed = signed(secret, Instant.now().getEpochSecond(), PATH);
            String name = "X-PayNow-"
                    + List.of("Client-Id", "Timestamp", "Nonce", "Signature").get(random.nextInt(4));
            String right = signed.headers().get(name);
            String given = Fuzz.printable(Fuzz.mutate(right, random)).strip();
            boolean same = name.endsWith("Signature") ? given.equalsIgnoreCase(right) : given.equals(right);
            signed.with(name, given).post(WEB + "/initiate", ORDER).is(same ? 200 : 401);
            return Optional.of(given).filter(any -> same);
        });
    }

    private Api session() {
        return gateway.api(merchant.post(WEB + "/initiate", ORDER)
                .is(200, "{success: true, message: 'OK'}")
                .text("/data/token"));
    }

    private static Response account(Api session, String number) {
        return session.post(
                WEB + "/initiate-payment-request", "{institutionCode: 'andalus', debitorAccNumber: ?}", number);
    }

    private static Response code(Api session, String code) {
        return session.post(BASE + "/payment-request", "{otp: ?}", code);
    }

    private static Response status(Api session) {
        return session.post(WEB + "/check-status", "{byAccountNumber: false, orderId: 'order_42'}");
    }

    private Api signed(String secret, long time, String base) {
        String nonce = Base64.getEncoder().encodeToString(Ids.randomBytes(16));
        String signature = Testing.unchecked(() -> {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
            String digest = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(json(ORDER).toString().getBytes(UTF_8)));
            return HexFormat.of()
                    .formatHex(
                            mac.doFinal((time + "\n" + nonce + "\nPOST\n" + base + "/web-payment/initiate\n" + digest)
                                    .getBytes(UTF_8)));
        });
        return merchant.with("X-PayNow-Client-Id", shop.id())
                .with("X-PayNow-Timestamp", Long.toString(time))
                .with("X-PayNow-Nonce", nonce)
                .with("X-PayNow-Signature", signature);
    }
}
