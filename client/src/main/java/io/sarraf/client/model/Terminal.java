package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.List;

/** A terminal of the Finrelay API. */
public final class Terminal extends JsonBacked {
    public Terminal(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public boolean active() {
        return json().flag("active");
    }

    public boolean accepting() {
        return json().flag("accepting");
    }

    public boolean strict() {
        return json().flag("strict");
    }

    public List<TerminalFeature> features() {
        return json().constants("features", TerminalFeature.UNRECOGNIZED);
    }
}
