package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Delivery;
import io.sarraf.client.model.Event;
import io.sarraf.client.request.EventFilter;
import org.jspecify.annotations.Nullable;

/** {@code /v1/events}. */
public final class Events {
    private final ApiCaller caller;

    Events(ApiCaller caller) {
        this.caller = caller;
    }

    public Event get(String id) {
        return new Event(caller.get(ApiCaller.path("/v1/events/{}", id)));
    }

    public Listing<Event> list() {
        return list(EventFilter.create());
    }

    public Listing<Event> list(EventFilter filter) {
        return caller.list("/v1/events", filter.json(), Event::new);
    }

    public Listing<Delivery> deliveries(String id) {
        return caller.list(ApiCaller.path("/v1/events/{}/deliveries", id), JsonObject.EMPTY, Delivery::new);
    }

    /** @param endpointId null for every receiver */
    public Event resend(String id, @Nullable String endpointId) {
        return new Event(caller.post(
                ApiCaller.path("/v1/events/{}/resend", id), JsonObject.EMPTY.with("endpoint_id", endpointId)));
    }
}
