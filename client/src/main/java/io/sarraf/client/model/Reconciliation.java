package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A comparison of a settlement file with Sarraf's records. */
public final class Reconciliation extends JsonBacked {
    public enum Status {
        RUNNING,
        DONE,
        FAILED,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public Reconciliation(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public @Nullable String name() {
        return json().textOrNull("name");
    }

    public Status status() {
        return json().constant("status", Status.UNRECOGNIZED);
    }

    /** In the whole file, once they have been counted. */
    public @Nullable Long lines() {
        return json().numberOrNull("lines");
    }

    public long linesDone() {
        return json().number("lines_done");
    }

    public long matched() {
        return json().number("matched");
    }

    public long amountDiffers() {
        return json().number("amount_differs");
    }

    public long notInGateway() {
        return json().number("not_in_gateway");
    }

    public long notInFile() {
        return json().number("not_in_file");
    }

    /** Lines that this file or an earlier one has had already. */
    public long duplicates() {
        return json().number("duplicates");
    }

    public @Nullable String error() {
        return json().textOrNull("error");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}
