package io.sarraf.webhook;

import io.sarraf.platform.Json;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The event as it is, signed twice: by the Standard Webhooks scheme, and with a plain HMAC of the body. */
final class NativeFormat implements WebhookFormat {
    static final List<Duration> RETRIES = List.of(
            Duration.ofSeconds(5),
            Duration.ofMinutes(1),
            Duration.ofMinutes(5),
            Duration.ofMinutes(30),
            Duration.ofHours(2),
            Duration.ofHours(6),
            Duration.ofHours(24));

    @Override
    public List<Message> messages(Tenant tenant, Event event) {
        return List.of(new Message(event.id(), event.type().label(), Json.publish(event)));
    }

    @Override
    public Map<String, String> headers(Tenant tenant, Message message, Instant sentAt, List<Secret> secrets) {
        String eventId = message.id();
        String body = message.body();
        String timestamp = Long.toString(sentAt.getEpochSecond());
        String signed = eventId + "." + timestamp + "." + body;
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("webhook-id", eventId);
        headers.put("webhook-timestamp", timestamp);
        headers.put(
                "webhook-signature",
                secrets.stream()
                        .map(secret -> Signatures.standard(secret, signed))
                        .collect(Collectors.joining(" ")));
        headers.put("X-Webhook-Signature", Signatures.hex(secrets.getFirst(), body));
        if (secrets.size() > 1) {
            headers.put("X-Webhook-Signature-Previous", Signatures.hex(secrets.get(1), body));
        }
        return headers;
    }
}
