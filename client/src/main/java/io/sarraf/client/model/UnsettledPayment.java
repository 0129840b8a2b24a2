package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import java.util.List;

/** A payment in the operator's queue. */
public final class UnsettledPayment extends JsonBacked {
    public UnsettledPayment(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public String merchantId() {
        return json().text("merchant_id");
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public String status() {
        return json().text("status");
    }

    public long amount() {
        return json().number("amount");
    }

    public String currency() {
        return json().text("currency");
    }

    /** Sarraf has given up settling it by itself. */
    public boolean flagged() {
        return json().flag("flagged");
    }

    public List<Trouble> troubles() {
        return json().objects("troubles", Trouble::new);
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}
