package io.sarraf.rail.routing;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Rail;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.Route;
import io.sarraf.rail.account.RailAccount;
import io.sarraf.rail.account.RailSetup;
import io.sarraf.rail.account.RailSetupStore;
import io.sarraf.rail.account.RailType;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** This node's adapters: the built-in ones, and one for each rail that a merchant has, created on first use. */
public final class RailRegistry implements AutoCloseable {
    private final List<RailAccount> builtIn;
    private final Map<String, RailType> types = new TreeMap<>();
    private final RailSetupStore setups;
    private final Map<String, OpenRail> opened = new ConcurrentHashMap<>();
    private final Map<String, RailCircuitBreaker> bankBreakers = new ConcurrentHashMap<>();

    private record OpenRail(Secret config, Rail rail, RailCircuitBreaker breaker) {}

    /**
     * An adapter with its circuit breaker and call limit. The sandbox has no breaker, because tests ask for its
     * failures.
     */
    record GuardedRail(Rail rail, @Nullable RailCircuitBreaker breaker, int maxInFlight) {}

    /** @param connected null for a rail that keeps no connection */
    public record Health(
            String circuit, int inFlight, @Nullable Boolean connected) {}

    /** @param builtIn in order of preference */
    public RailRegistry(List<RailAccount> builtIn, List<RailType> types, RailSetupStore setups) {
        this.builtIn = List.copyOf(builtIn);
        this.setups = setups;
        types.forEach(type -> this.types.put(type.name(), type));
    }

    public Map<String, RailType> types() {
        return Collections.unmodifiableMap(types);
    }

    /** This opens the rail's connection, unless the rail is switched off. */
    public Health health(RailSetup setup) {
        if (!setup.settings().enabled() && !opened.containsKey(setup.id())) {
            return new Health(new RailCircuitBreaker().circuit(), 0, null);
        }
        OpenRail adapter = open(setup);
        return new Health(
                adapter.breaker().circuit(),
                adapter.breaker().inFlight(),
                adapter.rail().isConnected());
    }

    /** Every look-up names the mode, so a live payment cannot reach a test rail. */
    public Rail rail(Tenant tenant, String accountId) {
        return builtIn(tenant, accountId)
                .orElseGet(() -> open(setup(tenant, accountId)).rail());
    }

    @Override
    public void close() {
        opened.values().forEach(adapter -> adapter.rail().close());
    }

    List<RailSetup> setupsOf(Tenant tenant) {
        return setups.of(tenant);
    }

    RailAccount account(RailSetup setup) {
        return new RailAccount(
                setup.id(),
                setup.tenant().mode(),
                setup.settings().settlesTo(),
                open(setup).rail());
    }

    Stream<RailAccount> builtIn(Tenant tenant) {
        return builtIn.stream().filter(account -> account.mode() == tenant.mode());
    }

    GuardedRail guardedRail(Route route, RailRequest request) {
        Rail shared = builtIn(request.tenant(), route.account()).orElse(null);
        if (shared != null) {
            String bank = shared.bankFor(request);
            return new GuardedRail(
                    shared,
                    bank == null
                            ? null
                            : bankBreakers.computeIfAbsent(
                                    request.tenant().mode() + route.account() + bank, key -> new RailCircuitBreaker()),
                    RailCircuitBreaker.DEFAULT_MAX_IN_FLIGHT);
        }
        RailSetup setup = setup(request.tenant(), route.account());
        OpenRail adapter = open(setup);
        return new GuardedRail(
                adapter.rail(), adapter.breaker(), setup.settings().maxInFlight());
    }

    private Optional<Rail> builtIn(Tenant tenant, String accountId) {
        return builtIn(tenant)
                .filter(account -> account.id().equals(accountId))
                .findFirst()
                .map(RailAccount::rail);
    }

    /** Falls back to the database, because another node may have added the rail after the cache was filled. */
    private RailSetup setup(Tenant tenant, String id) {
        return setups.of(tenant).stream()
                .filter(setup -> setup.id().equals(id))
                .findFirst()
                .or(() -> Optional.of(setups.get(tenant.merchantId(), id))
                        .filter(setup -> setup.tenant().equals(tenant)))
                .orElseThrow(() -> Rejection.notFound("rail"));
    }

    private OpenRail open(RailSetup setup) {
        return requireNonNull(opened.compute(setup.id(), (id, before) -> {
            if (before != null && before.config().reveal().equals(setup.config().reveal())) {
                return before;
            }
            Rail rail = requireNonNull(types.get(setup.type()))
                    .read(
                            new Fields(Json.load(setup.config().reveal(), ObjectNode.class)),
                            setup.tenant().mode())
                    .apply(id);
            if (before != null) {
                // The old adapter is closed after a delay, so that its calls in flight can finish.
                CompletableFuture.delayedExecutor(
                                before.rail().capabilities().timeoutMs(),
                                TimeUnit.MILLISECONDS,
                                Thread::startVirtualThread)
                        .execute(before.rail()::close);
            }
            return new OpenRail(setup.config(), rail, new RailCircuitBreaker());
        }));
    }
}
