package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An amount debited to one account and credited to another. */
public final class LedgerEntry extends JsonBacked {
    public enum Kind {
        CAPTURE,
        FEE,
        SPLIT,
        REFUND_RESERVED,
        REFUND_RELEASED,
        REFUND,
        FEE_RETURNED,
        LATE_MONEY,
        LATE_MONEY_RETURNED,
        DISPUTE,
        DISPUTE_WON,
        DISPUTE_LOST,
        PAYOUT,
        PAYOUT_PAID,
        PAYOUT_RETURNED,
        LATE_MONEY_KEPT,
        DISPUTE_REVERSED,
        ADJUSTMENT,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public LedgerEntry(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    /** Why the money moved. */
    public Kind kind() {
        return json().constant("kind", Kind.UNRECOGNIZED);
    }

    public String debit() {
        return json().text("debit");
    }

    public String credit() {
        return json().text("credit");
    }

    public long amount() {
        return json().number("amount");
    }

    public String currency() {
        return json().text("currency");
    }

    public @Nullable String paymentId() {
        return json().textOrNull("payment_id");
    }

    public @Nullable String operationId() {
        return json().textOrNull("operation_id");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}
