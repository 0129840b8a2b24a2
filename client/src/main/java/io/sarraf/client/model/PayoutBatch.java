package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import java.util.List;

/** The payouts that go to the bank together. */
public final class PayoutBatch extends JsonBacked {
    public PayoutBatch(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public String currency() {
        return json().text("currency");
    }

    public Debtor debtor() {
        return json().object("debtor", Debtor::new);
    }

    public long count() {
        return json().number("count");
    }

    public long pending() {
        return json().number("pending");
    }

    public long amount() {
        return json().number("amount");
    }

    /** The first 100 who have money waiting and no account. */
    public List<String> skipped() {
        return json().texts("skipped");
    }

    /** What the batch did not pay, up to 1,000 items. The reasons that need the operator come first. */
    public List<HeldBack> heldBack() {
        return json().objects("held_back", HeldBack::new);
    }

    /** The length of the whole list, of which {@link #heldBack} may be only the start. */
    public long heldBackCount() {
        return json().has("held_back_count") ? json().number("held_back_count") : 0;
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}
