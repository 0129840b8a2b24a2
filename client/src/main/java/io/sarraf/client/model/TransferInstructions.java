package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** Where the payer is to send a bank transfer. */
public final class TransferInstructions extends JsonBacked {
    public TransferInstructions(JsonObject json) {
        super(json);
    }

    public String beneficiary() {
        return json().text("beneficiary");
    }

    public String bank() {
        return json().text("bank");
    }

    public String iban() {
        return json().text("iban");
    }

    public String reference() {
        return json().text("reference");
    }
}
