package io.sarraf.webhook;

import io.sarraf.platform.WithBuilder;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One try at delivering an event, as the delivery log shows it.
 *
 * @param endpointId null for a payment's own {@code webhook_url}
 * @param nextAttemptAt null when this try was the last
 */
@WithBuilder
public record DeliveryAttempt(
        String id,
        String eventId,
        @Nullable String endpointId,
        String url,
        int attempt,
        Status status,
        @Nullable Integer responseStatus,
        @Nullable String error,
        long durationMs,
        @Nullable Instant nextAttemptAt,
        Instant createdAt) {
    public enum Status {
        SUCCEEDED,
        FAILED;

        static Status given(@Nullable String error) {
            return error == null ? SUCCEEDED : FAILED;
        }
    }
}
