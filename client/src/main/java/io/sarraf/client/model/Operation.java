package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One call to a rail. */
public final class Operation extends JsonBacked {
    public enum Status {
        SENT,
        UNKNOWN,
        PENDING,
        AWAITING_PAYER,
        ABANDONED,
        SUCCEEDED,
        FAILED,
        SUCCEEDED_LATE,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public enum Kind {
        SALE,
        AUTHORIZE,
        CAPTURE,
        VOID,
        REFUND,
        RETURN,
        REVERSAL,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public Operation(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public Kind kind() {
        return json().constant("kind", Kind.UNRECOGNIZED);
    }

    public Status status() {
        return json().constant("status", Status.UNRECOGNIZED);
    }

    public long amount() {
        return json().number("amount");
    }

    public String rail() {
        return json().text("rail");
    }

    /** Why it went to that rail. */
    public String railReason() {
        return json().text("rail_reason");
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
