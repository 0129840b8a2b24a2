package io.sarraf.rail;

import io.sarraf.platform.Mode;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** An adapter, and whom it pays, for one mode. */
public record RailAccount(String id, Mode mode, Route.SettlesTo settlesTo, Rail rail) {
    Route route(Currency currency, @Nullable String reason) {
        long step = rail.amountStep(currency);
        return new Route(id, settlesTo, rail.capabilities(), step == 1 ? null : step, reason);
    }
}
