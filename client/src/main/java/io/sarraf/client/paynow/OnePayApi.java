package io.sarraf.client.paynow;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.http.RetryPolicy;
import io.sarraf.client.http.Transport;
import io.sarraf.client.internal.Digests;
import java.net.URI;
import java.net.http.HttpRequest;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The wallet service's routes and credentials. It keeps no state. */
final class OnePayApi {
    static final String BASE = "/wallet-service/wallet/payment-integration";

    private static final SecureRandom RANDOM = new SecureRandom();

    private final OnePayConfig config;
    private final Transport transport;
    private final Clock clock;

    OnePayApi(OnePayConfig config, Transport transport, Clock clock) {
        this.config = config;
        this.transport = transport;
        this.clock = clock;
    }

    boolean hasStatus() {
        return !config.statusPath().isEmpty();
    }

    JsonObject initiate(JsonObject order, String key) {
        return change("/web-payment/initiate", config.keyHeaders(), order, key);
    }

    JsonObject qr(PaymentSession session, Provider provider, String key) {
        return change(
                provider == Provider.PAYNOW ? "/web-payment/paynow/merchant-qr" : "/web-payment/one-pay/merchant-qr",
                bearer(session),
                about(session),
                key);
    }

    JsonObject checkAccount(PaymentSession session, Institution institution, String account, String key) {
        return change(
                institution.provider() == Provider.PAYNOW
                        ? "/web-payment/paynow/initiate-payment-request"
                        : "/web-payment/initiate-payment-request",
                bearer(session),
                about(session).with("institutionCode", institution.code()).with("debitorAccNumber", account),
                key);
    }

    JsonObject submitCode(PaymentSession session, String code, String key) {
        return change(
                session.accountProvider() == Provider.PAYNOW
                        ? "/web-payment/paynow/process-payment-request"
                        : "/payment-request",
                bearer(session),
                about(session).with("dphReference", session.dphReference()).with("otp", code),
                key);
    }

    /** @param once true for a poller, which needs no retries because it polls again */
    JsonObject status(PaymentSession session, boolean once) {
        Map<String, String> credentials = new HashMap<>(bearer(session));
        if (config.sendsKeysWithStatus()) {
            credentials.putAll(config.keyHeaders());
        }
        JsonObject body = JsonObject.EMPTY
                .with("byAccountNumber", session.accountProvider() == Provider.ONEPAY)
                .with("orderId", session.orderId());
        return (once ? transport.with(RetryPolicy.none()) : transport)
                .json(call("POST", config.statusPath(), credentials, body.toJson(), null))
                .objectOrEmpty("data");
    }

    List<Institution> institutions(PaymentSession session) {
        return transport
                .json(call("GET", BASE + "/get-institution-list", bearer(session), "", null))
                .objects("data", Institution::new);
    }

    /** The vendor does not say whether the key is a header or a field, so it is sent as both. */
    private JsonObject change(String path, Map<String, String> credentials, JsonObject body, String key) {
        return transport
                .json(call(
                        "POST",
                        BASE + path,
                        credentials,
                        body.with("idempotencyKey", key).toJson(),
                        key))
                .objectOrEmpty("data");
    }

    private Transport.Call call(
            String method, String path, Map<String, String> credentials, String body, @Nullable String key) {
        return new Transport.Call(
                method,
                path,
                url -> signed(credentials, method, url, body),
                HttpRequest.BodyPublishers.ofString(body),
                key != null,
                key);
    }

    private Map<String, String> signed(Map<String, String> credentials, String method, URI url, String body) {
        OnePayConfig.Signer signer = config.signer();
        if (signer == null) {
            return credentials;
        }
        byte[] random = new byte[16];
        RANDOM.nextBytes(random);
        String nonce = Base64.getEncoder().encodeToString(random);
        String timestamp = Long.toString(clock.instant().getEpochSecond());
        String text = String.join("\n", timestamp, nonce, method, url.getRawPath(), Digests.sha256Hex(body));
        Map<String, String> headers = new HashMap<>(credentials);
        headers.put("X-PayNow-Client-Id", signer.clientId());
        headers.put("X-PayNow-Timestamp", timestamp);
        headers.put("X-PayNow-Nonce", nonce);
        headers.put(
                "X-PayNow-Signature",
                HexFormat.of().formatHex(Digests.hmacSha256(signer.secret().getBytes(UTF_8), text.getBytes(UTF_8))));
        return headers;
    }

    private static JsonObject about(PaymentSession session) {
        return JsonObject.EMPTY.with("paymentId", session.paymentId());
    }

    private static Map<String, String> bearer(PaymentSession session) {
        String token = session.json().textOrNull(PaymentSession.TOKEN);
        if (token == null) {
            throw new PaymentApiException(
                    PaymentApiException.CONTEXT_MISSING, "This session has lost its token. Initiate the order again.");
        }
        return Map.of("Authorization", "Bearer " + Transport.headerValue("A session's token", token));
    }
}
