package io.sarraf.rail;

import io.sarraf.platform.Mode;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.text.Names;
import java.util.Arrays;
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

    public static Rejection noRail(Mode mode, String what, Currency currency) {
        return new Rejection(
                Rejection.Kind.INVALID,
                "no_rail_available",
                "No " + Names.of(mode) + " rail is set up for " + what + " in " + currency + "."
                        + (mode == Mode.LIVE ? " The operator must add one; a test key uses the sandbox." : ""),
                "payment_method");
    }

    public Route choose(Tenant tenant, Instrument instrument, Currency currency) {
        return taking(tenant, instrument.type(), currency)
                .filter(account -> !(instrument instanceof Instrument.ByAccount payer)
                        || account.rail().institutions().contains(payer.institution()))
                .findFirst()
                .map(RailAccount::route)
                .orElseThrow(() -> noRail(tenant.mode(), Names.of(instrument.type()) + " payments", currency));
    }

    public List<MethodType> methods(Tenant tenant, Currency currency) {
        return Arrays.stream(MethodType.values())
                .filter(method -> taking(tenant, method, currency).findAny().isPresent())
                .toList();
    }

    public List<Institution> institutions(Tenant tenant, Currency currency) {
        return taking(tenant, MethodType.BANK_ACCOUNT, currency)
                .flatMap(account -> account.rail().institutions().stream())
                .distinct()
                .toList();
    }

    Rail rail(Tenant tenant, Route route) {
        return of(tenant)
                .filter(account -> account.id().equals(route.account()))
                .findFirst()
                .map(RailAccount::rail)
                .orElseThrow(() -> new IllegalStateException("There is no rail account " + route.account()));
    }

    private Stream<RailAccount> taking(Tenant tenant, MethodType method, Currency currency) {
        return of(tenant).filter(account -> account.rail().takes(method, currency));
    }

    private Stream<RailAccount> of(Tenant tenant) {
        return accounts.stream().filter(account -> account.mode() == tenant.mode());
    }
}
