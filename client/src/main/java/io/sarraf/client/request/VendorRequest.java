package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** A new vendor, which needs a name, or changes to one. */
public final class VendorRequest extends JsonBacked {
    private VendorRequest(JsonObject json) {
        super(json);
    }

    public static VendorRequest create() {
        return new VendorRequest(JsonObject.EMPTY);
    }

    public VendorRequest name(@Nullable String value) {
        return with("name", value);
    }

    public VendorRequest shareBps(int value) {
        return with("share_bps", value);
    }

    public VendorRequest iban(@Nullable String value) {
        return with("iban", value);
    }

    private VendorRequest with(String name, @Nullable Object value) {
        return new VendorRequest(json().with(name, value));
    }
}
