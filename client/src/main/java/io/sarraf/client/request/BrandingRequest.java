package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** The look of a merchant's pages. What is left out is removed. */
public final class BrandingRequest extends JsonBacked {
    private BrandingRequest(JsonObject json) {
        super(json);
    }

    public static BrandingRequest create() {
        return new BrandingRequest(JsonObject.EMPTY);
    }

    /** Such as #0b5fff. */
    public BrandingRequest color(@Nullable String value) {
        return with("color", value);
    }

    /** A PNG, JPEG or WebP image of up to 24 KB, in base 64 or as a data URL. */
    public BrandingRequest logo(@Nullable String value) {
        return with("logo", value);
    }

    /** Keeps the logo that is there, if no new one is given. */
    public BrandingRequest keepLogo(boolean value) {
        return with("keep_logo", value);
    }

    private BrandingRequest with(String name, @Nullable Object value) {
        return new BrandingRequest(json().with(name, value));
    }
}
