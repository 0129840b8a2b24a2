package io.sarraf.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.platform.Secret;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Signs a delivery twice: by the Standard Webhooks scheme, and with a plain HMAC of the body. */
final class Signatures {
    private Signatures() {}

    /** @param secrets the current secret, then the previous one if a rotation is under way */
    static Map<String, String> headers(String eventId, String body, Instant sentAt, List<Secret> secrets) {
        String timestamp = Long.toString(sentAt.getEpochSecond());
        String signed = eventId + "." + timestamp + "." + body;
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("webhook-id", eventId);
        headers.put("webhook-timestamp", timestamp);
        headers.put(
                "webhook-signature",
                secrets.stream().map(secret -> standard(secret, signed)).collect(Collectors.joining(" ")));
        headers.put("X-Webhook-Signature", plain(secrets.getFirst(), body));
        if (secrets.size() > 1) {
            headers.put("X-Webhook-Signature-Previous", plain(secrets.get(1), body));
        }
        return headers;
    }

    private static String standard(Secret secret, String signed) {
        byte[] key = Base64.getDecoder().decode(secret.reveal().substring(SigningSecrets.PREFIX.length()));
        return "v1," + Base64.getEncoder().encodeToString(hmac(key, signed));
    }

    private static String plain(Secret secret, String body) {
        return HexFormat.of().formatHex(hmac(secret.reveal().getBytes(UTF_8), body));
    }

    private static byte[] hmac(byte[] key, String message) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, mac.getAlgorithm()));
            return mac.doFinal(message.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has HMAC-SHA256", e);
        }
    }
}
