package io.sarraf.rail;

import io.sarraf.platform.Rejection;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.text.Names;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the rail for an attempt. Every look-up names the mode, so a live payment cannot reach a test rail. */
public final class Routing {
    private final List<RailAccount> accounts;

    /** @param accounts in order of preference */
    public Routing(List<RailAccount> accounts) {
        this.accounts = List.copyOf(accounts);
    }

    public Route choose(Tenant tenant, MethodType method, Currency currency) {
        return of(tenant)
                .filter(account -> account.rail().takes(method, currency))
                .findFirst()
                .map(RailAccount::route)
                .orElseThrow(() -> new Rejection(
                        Rejection.Kind.INVALID,
                        "no_rail_available",
                        "No " + Names.of(tenant.mode()) + " rail is set up for " + Names.of(method) + " payments in "
                                + currency + ". The operator must add one; a test key uses the sandbox.",
                        "payment_method"));
    }

    Rail rail(Tenant tenant, Route route) {
        return of(tenant)
                .filter(account -> account.id().equals(route.account()))
                .findFirst()
                .map(RailAccount::rail)
                .orElseThrow(() -> new IllegalStateException("There is no rail account " + route.account()));
    }

    private Stream<RailAccount> of(Tenant tenant) {
        return accounts.stream().filter(account -> account.mode() == tenant.mode());
    }
}
