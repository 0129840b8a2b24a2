package io.sarraf.webhook;

import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How webhooks look to a receiver that was written for one API: body, signature, acknowledgement and retries. */
public interface WebhookFormat {
    /**
     * One request to the receiver.
     *
     * @param id the same in each try
     */
    record Message(String id, String name, String body) {}

    /** @return none if this API has no such event, and several if it reports the event in several messages */
    List<Message> messages(Tenant tenant, Event event);

    /** @param secrets the current secret, then the previous one if a rotation is under way */
    Map<String, String> headers(Tenant tenant, Message message, Instant sentAt, List<Secret> secrets);

    /** The wait after each failure. */
    default List<Duration> retries() {
        return NativeFormat.RETRIES;
    }

    default Duration deadline() {
        return WebhookSender.DEADLINE;
    }

    /** The body that a receiver must answer with, if a 2xx is not enough. */
    default Optional<String> acknowledgement() {
        return Optional.empty();
    }
}
