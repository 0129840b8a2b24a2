package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** A card. A program that handles one is within the scope of PCI DSS. */
public final class CardRequest extends JsonBacked {
    private CardRequest(JsonObject json) {
        super(json);
    }

    /** @param expYear four digits, or the last two */
    public static CardRequest of(String number, int expMonth, int expYear) {
        return new CardRequest(JsonObject.EMPTY
                .with("number", number)
                .with("exp_month", expMonth)
                .with("exp_year", expYear));
    }

    public CardRequest cvc(@Nullable String value) {
        return with("cvc", value);
    }

    public CardRequest holderName(@Nullable String value) {
        return with("holder_name", value);
    }

    private CardRequest with(String name, @Nullable Object value) {
        return new CardRequest(json().with(name, value));
    }
}
