package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** What an attempt paid with. */
public final class PaymentMethod extends JsonBacked {
    public enum ThreeDSecure {
        CHALLENGE,
        FRICTIONLESS,
        EXTERNAL,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public PaymentMethod(JsonObject json) {
        super(json);
    }

    public MethodType type() {
        return json().constant("type", MethodType.UNRECOGNIZED);
    }

    /** Of the saved card. */
    public @Nullable String id() {
        return json().textOrNull("id");
    }

    public @Nullable Card card() {
        return json().objectOrNull("card", Card::new);
    }

    /** The same for one card, within one merchant and mode. */
    public @Nullable String fingerprint() {
        return json().textOrNull("fingerprint");
    }

    public @Nullable NetworkToken networkToken() {
        return json().objectOrNull("network_token", NetworkToken::new);
    }

    public @Nullable Account account() {
        return json().objectOrNull("account", Account::new);
    }

    public @Nullable Transfer transfer() {
        return json().objectOrNull("transfer", Transfer::new);
    }

    /** The card issuer's approval code. */
    public @Nullable String authCode() {
        return json().textOrNull("auth_code");
    }

    public @Nullable ThreeDSecure threeDSecure() {
        return json().constantOrNull("three_d_secure", ThreeDSecure.UNRECOGNIZED);
    }
}
