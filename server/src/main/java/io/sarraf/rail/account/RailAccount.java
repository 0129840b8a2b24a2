package io.sarraf.rail.account;

import io.sarraf.platform.tenant.Mode;
import io.sarraf.rail.Rail;
import io.sarraf.rail.Route;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** An adapter, and whom it pays, for one mode. */
public record RailAccount(String id, Mode mode, Route.SettlesTo settlesTo, Rail rail) {
    public Route route(Currency currency, @Nullable String reason) {
        long step = rail.amountStep(currency);
        return new Route(id, settlesTo, rail.capabilities(), step == 1 ? null : step, reason);
    }
}
