package io.sarraf.webhook;

import io.sarraf.platform.Secret;
import io.sarraf.platform.Tenant;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How webhooks look to a receiver that was written for one API: body, signature, acknowledgement and retries. */
public interface WebhookFormat {
    /** @return empty if this API has no such event */
    Optional<String> body(Tenant tenant, Event event);

    /** @param secrets the current secret, then the previous one if a rotation is under way */
    Map<String, String> headers(String eventId, String body, Instant sentAt, List<Secret> secrets);

    /** The wait after each failure. */
    List<Duration> retries();
}
