package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** As much of a card as may be shown. */
public final class Card extends JsonBacked {
    public enum Brand {
        VISA,
        MASTERCARD,
        AMEX,
        DISCOVER,
        DINERS,
        JCB,
        UNIONPAY,
        UNKNOWN,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public Card(JsonObject json) {
        super(json);
    }

    public Brand brand() {
        return json().constant("brand", Brand.UNRECOGNIZED);
    }

    public String first6() {
        return json().text("first6");
    }

    public String last4() {
        return json().text("last4");
    }

    public int expMonth() {
        return json().integer("exp_month");
    }

    public int expYear() {
        return json().integer("exp_year");
    }
}
