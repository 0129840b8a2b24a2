package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** How money went from one bank account to another. */
public final class Transfer extends JsonBacked {
    public enum SettlementType {
        INTERNAL,
        LYPAY,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public Transfer(JsonObject json) {
        super(json);
    }

    public SettlementType settlementType() {
        return json().constant("settlement_type", SettlementType.UNRECOGNIZED);
    }

    public String creditorBank() {
        return json().text("creditor_bank");
    }

    public String creditorIban() {
        return json().text("creditor_iban");
    }

    public @Nullable String reference() {
        return json().textOrNull("reference");
    }

    public @Nullable String lypayReference() {
        return json().textOrNull("lypay_reference");
    }
}
