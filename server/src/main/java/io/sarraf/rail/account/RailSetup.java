package io.sarraf.rail.account;

import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Route;
import java.time.Instant;

/**
 * One of a merchant's own rails, as the operator has set it up.
 *
 * @param config the adapter's settings: a JSON object, as text
 */
public record RailSetup(Tenant tenant, String id, String type, Settings settings, Secret config, Instant createdAt) {
    /**
     * @param priority the lowest is tried first
     * @param enabled whether it gets new payments; it always serves those that it has already taken
     * @param maxInFlight the maximum number of concurrent calls on each node
     */
    public record Settings(
            String name,
            int priority,
            boolean enabled,
            Route.SettlesTo settlesTo,
            int maxInFlight,
            RoutingRules rules) {}
}
