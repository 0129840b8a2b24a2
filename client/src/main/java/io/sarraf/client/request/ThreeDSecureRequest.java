package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** The result of your own 3-D Secure server. */
public final class ThreeDSecureRequest extends JsonBacked {
    private ThreeDSecureRequest(JsonObject json) {
        super(json);
    }

    public static ThreeDSecureRequest of(String eci, String cavv) {
        return new ThreeDSecureRequest(JsonObject.EMPTY.with("eci", eci).with("cavv", cavv));
    }

    public ThreeDSecureRequest dsTransactionId(@Nullable String value) {
        return with("ds_transaction_id", value);
    }

    private ThreeDSecureRequest with(String name, @Nullable Object value) {
        return new ThreeDSecureRequest(json().with(name, value));
    }
}
