package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** Why something failed. */
public final class Failure extends JsonBacked {
    public Failure(JsonObject json) {
        super(json);
    }

    public FailureCode code() {
        return json().constant("code", FailureCode.UNRECOGNIZED);
    }

    public String message() {
        return json().text("message");
    }

    /** The rail's own code. */
    public @Nullable String railCode() {
        return json().textOrNull("rail_code");
    }
}
