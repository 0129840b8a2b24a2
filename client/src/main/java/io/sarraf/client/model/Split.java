package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** A vendor's part of a payment. */
public final class Split extends JsonBacked {
    public Split(JsonObject json) {
        super(json);
    }

    public String vendor() {
        return json().text("vendor");
    }

    public long amount() {
        return json().number("amount");
    }

    public @Nullable Integer shareBps() {
        return json().integerOrNull("share_bps");
    }

    public long amountCaptured() {
        return json().number("amount_captured");
    }

    public long amountRefunded() {
        return json().number("amount_refunded");
    }
}
