package io.sarraf.client.paynow;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.Locale;

/** A bank or a wallet that a payer can pay from. */
public final class Institution extends JsonBacked {
    Institution(JsonObject json) {
        super(json);
    }

    /** For when the code is known without asking for the list. A code that starts with "PayNow" is the wallet. */
    public static Institution of(String code) {
        return new Institution(JsonObject.EMPTY.with("institutionCode", code));
    }

    public static Institution of(String code, Provider provider) {
        return new Institution(of(code).json().with("type", provider == Provider.PAYNOW ? "WALLET" : "BANK"));
    }

    public String code() {
        return json().text("institutionCode");
    }

    public String name() {
        return requireNonNullElse(json().textOrNull("institutionName"), code());
    }

    public Provider provider() {
        return "wallet".equalsIgnoreCase(json().textOrNull("type"))
                        || code().toLowerCase(Locale.ROOT).startsWith("paynow")
                ? Provider.PAYNOW
                : Provider.ONEPAY;
    }
}
