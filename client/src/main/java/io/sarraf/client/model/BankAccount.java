package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** An account that a merchant may be paid into. */
public final class BankAccount extends JsonBacked {
    public BankAccount(JsonObject json) {
        super(json);
    }

    /** Its handle in the registry. */
    public String bank() {
        return json().text("bank");
    }

    public String iban() {
        return json().text("iban");
    }

    public String currency() {
        return json().text("currency");
    }
}
