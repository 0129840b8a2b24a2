package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** A fraud rule that added points. */
public final class RiskReason extends JsonBacked {
    public RiskReason(JsonObject json) {
        super(json);
    }

    public String rule() {
        return json().text("rule");
    }

    public int points() {
        return json().integer("points");
    }

    public String detail() {
        return json().text("detail");
    }
}
