package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.List;

/** What is owed in one currency. */
public final class Balance extends JsonBacked {
    public Balance(JsonObject json) {
        super(json);
    }

    public String currency() {
        return json().text("currency");
    }

    /** Captures less refunds, fees, splits, disputes and payouts, with any adjustments. */
    public long amount() {
        return json().number("amount");
    }

    /** The part that the operator holds, less pending refunds. */
    public long payable() {
        return json().number("payable");
    }

    /** What a batch made now would pay. An older server does not send it, and then it is all of a positive {@link #payable}. */
    public long available() {
        return json().has("available") ? json().number("available") : Math.max(0, payable());
    }

    /** The part of {@link #payable} that is within the payout delay. */
    public long pending() {
        return json().has("pending") ? json().number("pending") : 0;
    }

    /** The part of {@link #payable} that is in the rolling reserve. */
    public long reserved() {
        return json().has("reserved") ? json().number("reserved") : 0;
    }

    /** All of {@link #payable} that is not available, by reason. */
    public List<Hold> heldBack() {
        return json().objects("held_back", Hold::new);
    }
}
