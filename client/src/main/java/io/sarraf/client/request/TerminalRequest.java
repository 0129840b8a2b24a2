package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.TerminalFeature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A terminal's settings, whole. */
public final class TerminalRequest extends JsonBacked {
    private TerminalRequest(JsonObject json) {
        super(json);
    }

    public static TerminalRequest create() {
        return new TerminalRequest(JsonObject.EMPTY);
    }

    public TerminalRequest active(boolean value) {
        return with("active", value);
    }

    /** Whether it takes new payments. */
    public TerminalRequest accepting(boolean value) {
        return with("accepting", value);
    }

    /** Requires every field that the stricter Finrelay guide does. */
    public TerminalRequest strict(boolean value) {
        return with("strict", value);
    }

    /** All if left out. */
    public TerminalRequest features(@Nullable List<TerminalFeature> value) {
        return with("features", value);
    }

    private TerminalRequest with(String name, @Nullable Object value) {
        return new TerminalRequest(json().with(name, value));
    }
}
