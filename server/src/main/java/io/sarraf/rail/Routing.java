package io.sarraf.rail;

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

    /** @param split whether the money is to be shared out, which only the operator can do, and only if it holds it */
    public record Need(Tenant tenant, Currency currency, boolean split) {}

    /** @param accounts in order of preference */
    public Routing(List<RailAccount> accounts) {
        this.accounts = List.copyOf(accounts);
    }

    public static Rejection noRail(Need need, String what) {
        return new Rejection(
                Rejection.Kind.INVALID,
                "no_rail_available",
                "No " + Names.of(need.tenant().mode()) + " rail "
                        + (need.split() ? "that settles to the operator, as splits need, " : "") + "is set up for "
                        + what + " in " + need.currency() + "."
                        + (need.tenant().livemode() ? " The operator must add one; a test key uses the sandbox." : ""),
                "payment_method");
    }

    public Route choose(Need need, Instrument instrument) {
        return taking(need, instrument.type())
                .filter(account -> switch (instrument) {
                    case Instrument.ByAccount payer ->
                        account.rail().institutions(need.tenant()).contains(payer.institution());
                    case Instrument.ByConsent consent -> account.id().equals(consent.railAccount());
                    default -> true;
                })
                .findFirst()
                .map(RailAccount::route)
                .orElseThrow(() -> noRail(need, Names.of(instrument.type()) + " payments"));
    }

    public List<MethodType> methods(Need need) {
        return Arrays.stream(MethodType.values())
                .filter(method -> taking(need, method).findAny().isPresent())
                .toList();
    }

    public List<Institution> institutions(Need need) {
        return taking(need, MethodType.BANK_ACCOUNT)
                .flatMap(account -> account.rail().institutions(need.tenant()).stream())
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

    private Stream<RailAccount> taking(Need need, MethodType method) {
        return of(need.tenant())
                .filter(account -> account.rail().takes(need.tenant(), method, need.currency())
                        && (!need.split() || account.settlesTo() == Route.SettlesTo.OPERATOR));
    }

    private Stream<RailAccount> of(Tenant tenant) {
        return accounts.stream().filter(account -> account.mode() == tenant.mode());
    }
}
