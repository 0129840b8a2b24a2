package io.sarraf.client.http;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable API value that is backed by its JSON, so it can gain fields without breaking a constructor. */
public abstract class JsonBacked {
    private final JsonObject json;

    protected JsonBacked(JsonObject json) {
        this.json = json;
    }

    /** All of it, with the fields and values that this version has no name for. */
    public final JsonObject json() {
        return json;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof JsonBacked that && getClass().equals(that.getClass()) && json.equals(that.json);
    }

    @Override
    public final int hashCode() {
        return json.hashCode();
    }

    /** Safe to log: it has no card number, key or secret. */
    @Override
    public final String toString() {
        return getClass().getSimpleName()
                + Stream.of("id", "status")
                        .map(json::textOrNull)
                        .filter(Objects::nonNull)
                        .toList();
    }
}
