package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** The operator's own account. */
public final class DebtorRequest extends JsonBacked {
    private DebtorRequest(JsonObject json) {
        super(json);
    }

    public static DebtorRequest of(String name, String iban) {
        return new DebtorRequest(JsonObject.EMPTY.with("name", name).with("iban", iban));
    }

    public DebtorRequest bic(@Nullable String value) {
        return with("bic", value);
    }

    private DebtorRequest with(String name, @Nullable Object value) {
        return new DebtorRequest(json().with(name, value));
    }
}
