package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** How a mandate's latest charge went. */
public final class LastCharge extends JsonBacked {
    public LastCharge(JsonObject json) {
        super(json);
    }

    public @Nullable String paymentId() {
        return json().textOrNull("payment_id");
    }

    public @Nullable FailureCode failureCode() {
        return json().constantOrNull("failure_code", FailureCode.UNRECOGNIZED);
    }
}
