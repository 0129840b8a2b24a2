package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** Whether PayNow requests must be signed. */
public final class RequestSigning extends JsonBacked {
    public RequestSigning(JsonObject json) {
        super(json);
    }

    public boolean required() {
        return json().flag("required");
    }

    /** Shown once. */
    public @Nullable String secret() {
        return json().textOrNull("secret");
    }
}
