package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A refund to make. */
public final class RefundRequest extends JsonBacked {
    private RefundRequest(JsonObject json) {
        super(json);
    }

    public static RefundRequest create() {
        return new RefundRequest(JsonObject.EMPTY);
    }

    /** By default, the whole amount that can still be refunded. */
    public RefundRequest amount(long value) {
        return with("amount", value);
    }

    public RefundRequest reason(@Nullable String value) {
        return with("reason", value);
    }

    public RefundRequest reference(@Nullable String value) {
        return with("reference", value);
    }

    public RefundRequest metadata(@Nullable Map<String, ?> value) {
        return with("metadata", value);
    }

    private RefundRequest with(String name, @Nullable Object value) {
        return new RefundRequest(json().with(name, value));
    }
}
