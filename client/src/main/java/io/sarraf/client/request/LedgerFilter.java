package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** Narrows a list of ledger entries. */
public final class LedgerFilter extends JsonBacked {
    private LedgerFilter(JsonObject json) {
        super(json);
    }

    public static LedgerFilter create() {
        return new LedgerFilter(JsonObject.EMPTY);
    }

    public LedgerFilter paymentId(@Nullable String value) {
        return with("payment_id", value);
    }

    public LedgerFilter currency(@Nullable String value) {
        return with("currency", value);
    }

    private LedgerFilter with(String name, @Nullable Object value) {
        return new LedgerFilter(json().with(name, value));
    }
}
