package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** An account that has returned a payout. Nothing is paid to it until the operator confirms it. */
public final class ReturnedAccount extends JsonBacked {
    public ReturnedAccount(JsonObject json) {
        super(json);
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public String iban() {
        return json().text("iban");
    }

    public String payoutId() {
        return json().text("payout_id");
    }

    /** Null for the merchant itself. */
    public @Nullable String vendor() {
        return json().textOrNull("vendor");
    }

    public String name() {
        return json().text("name");
    }

    /** Why the payout came back. */
    public @Nullable String reason() {
        return json().textOrNull("reason");
    }
}
