package io.sarraf.rail;

import io.sarraf.platform.Mode;

/** A rail as the operator has set it up for one mode. */
public record RailAccount(String id, Mode mode, Route.SettlesTo settlesTo, Rail rail) {
    public Route route() {
        return new Route(id, settlesTo, rail.capabilities());
    }
}
