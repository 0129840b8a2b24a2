package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.ApiKey;
import io.sarraf.client.model.Permission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key to issue. */
public final class KeyRequest extends JsonBacked {
    private KeyRequest(JsonObject json) {
        super(json);
    }

    public static KeyRequest of(ApiKey.Mode mode) {
        return new KeyRequest(JsonObject.EMPTY.with("mode", mode));
    }

    public KeyRequest kind(ApiKey.@Nullable Kind value) {
        return with("kind", value);
    }

    public KeyRequest name(@Nullable String value) {
        return with("name", value);
    }

    /** Restricts a secret key to these. */
    public KeyRequest permissions(@Nullable List<Permission> value) {
        return with("permissions", value);
    }

    private KeyRequest with(String name, @Nullable Object value) {
        return new KeyRequest(json().with(name, value));
    }
}
