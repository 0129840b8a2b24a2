package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** A disagreement that the audit found. */
public final class AuditProblem extends JsonBacked {
    public AuditProblem(JsonObject json) {
        super(json);
    }

    public String merchantId() {
        return json().text("merchant_id");
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    /** Or a payout's id. Empty for a running total. */
    public String paymentId() {
        return json().text("payment_id");
    }

    public String message() {
        return json().text("message");
    }
}
