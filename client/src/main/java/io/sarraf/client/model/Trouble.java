package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** An operator case: a problem with a payment that the operator can resolve. */
public final class Trouble extends JsonBacked {
    public enum Kind {
        OUTCOME_UNKNOWN,
        NOT_UNDONE,
        PAID_OUT_UNPLANNED,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public Trouble(JsonObject json) {
        super(json);
    }

    /** An operation's id, or a dispute's. */
    public String subject() {
        return json().text("subject");
    }

    public Kind kind() {
        return json().constant("kind", Kind.UNRECOGNIZED);
    }

    public long amount() {
        return json().number("amount");
    }
}
