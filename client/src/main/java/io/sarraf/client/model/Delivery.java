package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.net.URI;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One try at delivering an event. */
public final class Delivery extends JsonBacked {
    public enum Status {
        SUCCEEDED,
        FAILED,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public Delivery(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public String eventId() {
        return json().text("event_id");
    }

    /** Null for a payment's own {@code webhookUrl}. */
    public @Nullable String endpointId() {
        return json().textOrNull("endpoint_id");
    }

    public URI url() {
        return json().url("url");
    }

    public int attempt() {
        return json().integer("attempt");
    }

    public Status status() {
        return json().constant("status", Status.UNRECOGNIZED);
    }

    public @Nullable Integer responseStatus() {
        return json().integerOrNull("response_status");
    }

    public @Nullable String error() {
        return json().textOrNull("error");
    }

    public long durationMs() {
        return json().number("duration_ms");
    }

    public @Nullable Instant nextAttemptAt() {
        return json().timeOrNull("next_attempt_at");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}
