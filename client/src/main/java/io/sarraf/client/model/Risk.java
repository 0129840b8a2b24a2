package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.List;

/** The result of the fraud rules for an attempt. */
public final class Risk extends JsonBacked {
    public enum Verdict {
        ALLOW,
        CHALLENGE,
        DECLINE,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public Risk(JsonObject json) {
        super(json);
    }

    public int score() {
        return json().integer("score");
    }

    public Verdict verdict() {
        return json().constant("verdict", Verdict.UNRECOGNIZED);
    }

    public List<RiskReason> reasons() {
        return json().objects("reasons", RiskReason::new);
    }
}
