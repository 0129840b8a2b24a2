package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** Where the operator pays a merchant. */
public final class PayoutAccount extends JsonBacked {
    public PayoutAccount(JsonObject json) {
        super(json);
    }

    public String currency() {
        return json().text("currency");
    }

    public String iban() {
        return json().text("iban");
    }
}
