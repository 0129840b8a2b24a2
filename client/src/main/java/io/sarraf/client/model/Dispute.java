package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A payer's claim, through their bank, to have the money back. */
public final class Dispute extends JsonBacked {
    public Dispute(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public String paymentId() {
        return json().text("payment_id");
    }

    public String merchantId() {
        return json().text("merchant_id");
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public DisputeStatus status() {
        return json().constant("status", DisputeStatus.UNRECOGNIZED);
    }

    public long amount() {
        return json().number("amount");
    }

    /** Less than the amount if some had been refunded, and 0 once it is won. */
    public long amountDebited() {
        return json().number("amount_debited");
    }

    public String currency() {
        return json().text("currency");
    }

    public String reason() {
        return json().text("reason");
    }

    public @Nullable String railReference() {
        return json().textOrNull("rail_reference");
    }

    public @Nullable Instant dueBy() {
        return json().timeOrNull("due_by");
    }

    public @Nullable Instant closedAt() {
        return json().timeOrNull("closed_at");
    }

    /** When a lost dispute became won. */
    public @Nullable Instant reversedAt() {
        return json().timeOrNull("reversed_at");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }

    /** Not in lists or events, nor are the files. */
    public @Nullable String evidence() {
        return json().textOrNull("evidence");
    }

    public List<DisputeFile> files() {
        return json().objects("files", DisputeFile::new);
    }
}
