package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** A rail as the node that answers sees it. */
public final class RailHealth extends JsonBacked {
    public RailHealth(JsonObject json) {
        super(json);
    }

    /** While it is open, new payments go elsewhere. */
    public String circuit() {
        return json().text("circuit");
    }

    public int inFlight() {
        return json().integer("in_flight");
    }

    /** False too for a rail that keeps no connection. */
    public boolean connected() {
        return json().flag("connected");
    }
}
