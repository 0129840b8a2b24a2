package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Money going back to the payer. */
public final class Refund extends JsonBacked {
    public enum Status {
        PENDING,
        SUCCEEDED,
        FAILED,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public Refund(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public String paymentId() {
        return json().text("payment_id");
    }

    public Status status() {
        return json().constant("status", Status.UNRECOGNIZED);
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public long amount() {
        return json().number("amount");
    }

    public String currency() {
        return json().text("currency");
    }

    public @Nullable String reason() {
        return json().textOrNull("reason");
    }

    public @Nullable String reference() {
        return json().textOrNull("reference");
    }

    public Map<String, Object> metadata() {
        return json().objectOrEmpty("metadata").toMap();
    }

    public @Nullable String railReference() {
        return json().textOrNull("rail_reference");
    }

    public @Nullable Failure failure() {
        return json().objectOrNull("failure", Failure::new);
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}
