package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.EventType;
import org.jspecify.annotations.Nullable;

/** Narrows a list of events. */
public final class EventFilter extends JsonBacked {
    private EventFilter(JsonObject json) {
        super(json);
    }

    public static EventFilter create() {
        return new EventFilter(JsonObject.EMPTY);
    }

    public EventFilter type(@Nullable EventType value) {
        return with("type", value);
    }

    /** The id of a payment or a mandate. */
    public EventFilter objectId(@Nullable String value) {
        return with("object_id", value);
    }

    private EventFilter with(String name, @Nullable Object value) {
        return new EventFilter(json().with(name, value));
    }
}
