package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Money that the operator pays to a merchant or a vendor. */
public final class Payout extends JsonBacked {
    public enum Status {
        PENDING,
        PAID,
        RETURNED,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public Payout(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public String batchId() {
        return json().text("batch_id");
    }

    public String merchantId() {
        return json().text("merchant_id");
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    /** Null when the merchant itself is paid. */
    public @Nullable String vendor() {
        return json().textOrNull("vendor");
    }

    public String name() {
        return json().text("name");
    }

    public String iban() {
        return json().text("iban");
    }

    public long amount() {
        return json().number("amount");
    }

    public String currency() {
        return json().text("currency");
    }

    public Status status() {
        return json().constant("status", Status.UNRECOGNIZED);
    }

    /** Why it came back. */
    public @Nullable String reason() {
        return json().textOrNull("reason");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}
