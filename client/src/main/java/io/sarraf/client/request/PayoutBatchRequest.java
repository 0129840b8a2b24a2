package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.ApiKey;
import org.jspecify.annotations.Nullable;

/** A batch to make. */
public final class PayoutBatchRequest extends JsonBacked {
    private PayoutBatchRequest(JsonObject json) {
        super(json);
    }

    public static PayoutBatchRequest of(ApiKey.Mode mode, String currency, DebtorRequest debtor) {
        return new PayoutBatchRequest(
                JsonObject.EMPTY.with("mode", mode).with("currency", currency).with("debtor", debtor));
    }

    /** Smaller balances are left. */
    public PayoutBatchRequest minAmount(long value) {
        return with("min_amount", value);
    }

    /** Only this merchant and its vendors. */
    public PayoutBatchRequest merchantId(@Nullable String value) {
        return with("merchant_id", value);
    }

    private PayoutBatchRequest with(String name, @Nullable Object value) {
        return new PayoutBatchRequest(json().with(name, value));
    }
}
