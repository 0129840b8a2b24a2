package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** An account that a merchant may be paid into. */
public final class BankAccountRequest extends JsonBacked {
    private BankAccountRequest(JsonObject json) {
        super(json);
    }

    /** @param bank its handle in the registry */
    public static BankAccountRequest of(String bank, String iban, String currency) {
        return new BankAccountRequest(
                JsonObject.EMPTY.with("bank", bank).with("iban", iban).with("currency", currency));
    }
}
