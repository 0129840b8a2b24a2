package io.sarraf.client.paynow;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.net.URI;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An order to be paid. */
public final class InitiateRequest extends JsonBacked {
    InitiateRequest(JsonObject json) {
        super(json);
    }

    /** @param amountMinor in the currency's minor unit: 25900 is 25.900 LYD */
    public static InitiateRequest of(String orderId, long amountMinor, String currency) {
        return new InitiateRequest(JsonObject.EMPTY
                .with("orderId", orderId)
                .with("amountMinor", amountMinor)
                .with("currency", currency.toUpperCase(Locale.ROOT)));
    }

    public InitiateRequest customerPhone(@Nullable String phone) {
        return new InitiateRequest(json().with("customerPhone", phone));
    }

    public InitiateRequest callbackUrl(@Nullable URI url) {
        return new InitiateRequest(json().with("callbackUrl", url));
    }

    public InitiateRequest merchantId(@Nullable String id) {
        return new InitiateRequest(json().with("merchantId", id));
    }
}
