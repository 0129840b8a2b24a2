package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** The result for a line of the file, for a money movement in Sarraf's records, or for a pair of them. */
public final class ReconciliationLine extends JsonBacked {
    public enum Type {
        PAYMENT,
        REFUND,
        DISPUTE,
        OTHER,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public ReconciliationLine(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public LineResult result() {
        return json().constant("result", LineResult.UNRECOGNIZED);
    }

    /** Null for what is not in the file. */
    public @Nullable Long line() {
        return json().numberOrNull("line");
    }

    public Type type() {
        return json().constant("type", Type.UNRECOGNIZED);
    }

    public @Nullable String reference() {
        return json().textOrNull("reference");
    }

    public @Nullable Long amount() {
        return json().numberOrNull("amount");
    }

    public String currency() {
        return json().text("currency");
    }

    public @Nullable Long fee() {
        return json().numberOrNull("fee");
    }

    public @Nullable String date() {
        return json().textOrNull("date");
    }

    public @Nullable String merchantId() {
        return json().textOrNull("merchant_id");
    }

    public @Nullable String paymentId() {
        return json().textOrNull("payment_id");
    }

    public @Nullable Long gatewayAmount() {
        return json().numberOrNull("gateway_amount");
    }

    public @Nullable String gatewayCurrency() {
        return json().textOrNull("gateway_currency");
    }
}
