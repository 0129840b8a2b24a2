package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.PaymentStatus;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Narrows a list of payments. */
public final class PaymentFilter extends JsonBacked {
    private PaymentFilter(JsonObject json) {
        super(json);
    }

    public static PaymentFilter create() {
        return new PaymentFilter(JsonObject.EMPTY);
    }

    /** An id, a reference, a rail's reference, an email address, or the last four digits of a card or account. */
    public PaymentFilter q(@Nullable String value) {
        return with("q", value);
    }

    public PaymentFilter status(@Nullable PaymentStatus value) {
        return with("status", value);
    }

    public PaymentFilter reference(@Nullable String value) {
        return with("reference", value);
    }

    public PaymentFilter amount(long value) {
        return with("amount", value);
    }

    public PaymentFilter currency(@Nullable String value) {
        return with("currency", value);
    }

    public PaymentFilter customer(@Nullable String value) {
        return with("customer", value);
    }

    /** Included. */
    public PaymentFilter createdFrom(@Nullable Instant value) {
        return with("created_from", value);
    }

    /** Included. */
    public PaymentFilter createdTo(@Nullable Instant value) {
        return with("created_to", value);
    }

    private PaymentFilter with(String name, @Nullable Object value) {
        return new PaymentFilter(json().with(name, value));
    }
}
