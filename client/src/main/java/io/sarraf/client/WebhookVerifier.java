package io.sarraf.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.internal.Digests;
import io.sarraf.client.model.Event;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks that a delivery comes from Sarraf, is unchanged and is recent, by the Standard Webhooks scheme. */
public final class WebhookVerifier {
    private static final String PREFIX = "whsec_";
    private static final Duration TOLERANCE = Duration.ofMinutes(5);

    private final String secret;
    private final byte[] key;
    private final Clock clock;

    /** @param secret the endpoint's, starting {@code whsec_} */
    public WebhookVerifier(String secret) {
        this(secret, Clock.systemUTC());
    }

    public WebhookVerifier(String secret, Clock clock) {
        this.secret = secret.strip();
        if (!this.secret.matches(PREFIX + "[A-Za-z0-9+/]{16,}={0,2}")) {
            throw new IllegalArgumentException("A webhook secret is whsec_ followed by base 64.");
        }
        this.key = Base64.getDecoder().decode(this.secret.substring(PREFIX.length()));
        this.clock = clock;
    }

    /**
     * @param body exactly as it arrived, and not parsed and written again
     * @param header gives a request header by its name, or null: {@code request::getHeader}
     * @throws WebhookVerificationException if the delivery must not be trusted
     */
    public Event verify(byte[] body, Function<String, @Nullable String> header) {
        String id = header.apply("webhook-id");
        String timestamp = header.apply("webhook-timestamp");
        String signatures = header.apply("webhook-signature");
        if (id == null || timestamp == null || signatures == null || !timestamp.matches("\\d{1,12}")) {
            throw new WebhookVerificationException(
                    "The webhook-id, webhook-timestamp or webhook-signature header is missing or malformed.");
        }
        byte[] expected = signature(id, timestamp, body).getBytes(UTF_8);
        // While a secret is being rotated there is one for the old and one for the new.
        if (Arrays.stream(signatures.split(" "))
                .noneMatch(given -> MessageDigest.isEqual(expected, given.getBytes(UTF_8)))) {
            throw new WebhookVerificationException(
                    "No signature matches. Check the secret, and that the body is the raw one.");
        }
        if (Math.abs(clock.instant().getEpochSecond() - Long.parseLong(timestamp)) > TOLERANCE.toSeconds()) {
            throw new WebhookVerificationException(
                    "It was signed more than five minutes from now, so it may be a replay.");
        }
        return new Event(JsonObject.tryParse(new String(body, UTF_8))
                .orElseThrow(() -> new WebhookVerificationException("The body is not an event.")));
    }

    /** The headers with which Sarraf would deliver this body now. For testing a receiver. */
    public Map<String, String> sign(String eventId, byte[] body) {
        String timestamp = Long.toString(clock.instant().getEpochSecond());
        return Map.of(
                "webhook-id",
                eventId,
                "webhook-timestamp",
                timestamp,
                "webhook-signature",
                signature(eventId, timestamp, body),
                "X-Webhook-Signature",
                HexFormat.of().formatHex(Digests.hmacSha256(secret.getBytes(UTF_8), body)));
    }

    private String signature(String id, String timestamp, byte[] body) {
        byte[] head = (id + "." + timestamp + ".").getBytes(UTF_8);
        byte[] signed = ByteBuffer.allocate(head.length + body.length)
                .put(head)
                .put(body)
                .array();
        return "v1," + Base64.getEncoder().encodeToString(Digests.hmacSha256(key, signed));
    }
}
