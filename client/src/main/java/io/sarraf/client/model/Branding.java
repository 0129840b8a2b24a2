package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** The look of a merchant's pages. */
public final class Branding extends JsonBacked {
    public Branding(JsonObject json) {
        super(json);
    }

    public @Nullable String color() {
        return json().textOrNull("color");
    }

    public boolean hasLogo() {
        return json().flag("has_logo");
    }
}
