package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A dispute to open. */
public final class DisputeRequest extends JsonBacked {
    private DisputeRequest(JsonObject json) {
        super(json);
    }

    public static DisputeRequest create() {
        return new DisputeRequest(JsonObject.EMPTY);
    }

    /** All that is neither refunded nor disputed, if left out. */
    public DisputeRequest amount(long value) {
        return with("amount", value);
    }

    public DisputeRequest reason(@Nullable String value) {
        return with("reason", value);
    }

    /** The same one again opens no second dispute. */
    public DisputeRequest railReference(@Nullable String value) {
        return with("rail_reference", value);
    }

    public DisputeRequest dueBy(@Nullable LocalDate value) {
        return with("due_by", value);
    }

    private DisputeRequest with(String name, @Nullable Object value) {
        return new DisputeRequest(json().with(name, value));
    }
}
