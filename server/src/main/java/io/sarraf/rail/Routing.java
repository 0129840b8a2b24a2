package io.sarraf.rail;

import io.sarraf.platform.Rejection;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.text.Names;
import io.sarraf.vault.Brand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the rails for an attempt. A merchant's own come first, by priority. Those that come with Sarraf are used only
 * if none of them takes the payment, so the sandbox never stands in for a test rail that is down.
 */
public final class Routing {

    private final Rails rails;

    /**
     * @param amount 0 to check a card or an account for later use
     * @param split whether the money is to be shared out, which only the operator can do, and only if it holds it
     * @param series what a rail said when the payer agreed to be charged while away
     */
    public record Need(
            Tenant tenant,
            long amount,
            Currency currency,
            boolean split,
            @Nullable String series) {}

    public Routing(Rails rails) {
        this.rails = rails;
    }

    /** @return the rail to use, then those that may stand in for it if it cannot be reached */
    public List<Route> choose(Need need, Instrument instrument) {
        List<Route> routes = new ArrayList<>();
        List<String> passedOver = new ArrayList<>();
        for (RailSetup setup : rails.own(need.tenant())) {
            String name = setup.settings().name();
            Optional<String> objection = objection(setup, need, instrument.type(), instrument);
            if (objection.isPresent()) {
                passedOver.add(name + " " + objection.orElseThrow() + ".");
            } else if (OffSession.seriesAt(setup.id(), need.series()).isPresent()) {
                return List.of(rails.account(setup).route(need.currency(), name + " has the payer's agreement."));
            } else {
                routes.add(rails.account(setup)
                        .route(
                                need.currency(),
                                after(
                                        passedOver,
                                        name + " is next, with priority "
                                                + setup.settings().priority() + ".")));
                passedOver.clear();
            }
        }
        if (!routes.isEmpty()) {
            return routes;
        }
        return rails.builtIn(need.tenant())
                .filter(account ->
                        objection(account, need, instrument.type(), instrument).isEmpty())
                .findFirst()
                .map(account -> List.of(account.route(
                        need.currency(), passedOver.isEmpty() ? null : after(passedOver, Route.BUILT_IN))))
                .orElseThrow(() -> noRail(need, Names.of(instrument.type()) + " payments", passedOver));
    }

    public List<MethodType> methods(Need need) {
        return Arrays.stream(MethodType.values())
                .filter(method -> taking(need, method).findAny().isPresent())
                .toList();
    }

    public List<Institution> institutions(Need need) {
        Set<String> ids = new HashSet<>();
        return taking(need, MethodType.BANK_ACCOUNT)
                .flatMap(account -> account.rail().institutions(need.tenant()).stream())
                .filter(institution -> ids.add(institution.id()))
                .toList();
    }

    public static Rejection noRail(Need need, String what, List<String> passedOver) {
        return new Rejection(
                Rejection.Kind.INVALID,
                "no_rail_available",
                "No " + Names.of(need.tenant().mode()) + " rail "
                        + (need.split() ? "that settles to the operator, as splits need, " : "") + "is set up for "
                        + what + " in " + need.currency() + "."
                        + (!passedOver.isEmpty()
                                ? " " + String.join(" ", passedOver)
                                : need.tenant().livemode()
                                        ? " The operator must add one; a test key uses the sandbox."
                                        : ""),
                "payment_method");
    }

    private Stream<RailAccount> taking(Need need, MethodType method) {
        return Stream.concat(
                rails.own(need.tenant()).stream()
                        .filter(setup -> objection(setup, need, method, null).isEmpty())
                        .map(rails::account),
                rails.builtIn(need.tenant())
                        .filter(account ->
                                objection(account, need, method, null).isEmpty()));
    }

    private Optional<String> objection(RailSetup setup, Need need, MethodType method, @Nullable Instrument instrument) {
        if (!setup.settings().enabled()) {
            return Optional.of("is switched off");
        }
        Brand brand = instrument instanceof Instrument.ByCard byCard
                ? byCard.card().number().brand()
                : null;
        return setup.settings()
                .rules()
                .objection(method, need.currency(), need.amount(), brand)
                .or(() -> objection(rails.account(setup), need, method, instrument));
    }

    private static Optional<String> objection(
            RailAccount account, Need need, MethodType method, @Nullable Instrument instrument) {
        Rail rail = account.rail();
        boolean knowsPayer = switch (instrument) {
            case Instrument.ByAccount payer ->
                rail.institutions(need.tenant()).stream()
                        .anyMatch(known -> known.id().equals(payer.institution().id()));
            case Instrument.ByConsent consent -> account.id().equals(consent.railAccount());
            case null, default -> true;
        };
        if (!rail.takes(need.tenant(), method, need.currency()) || (need.amount() == 0 && !rail.verifies())) {
            return Optional.of("cannot take it");
        } else if (need.amount() % rail.amountStep(need.currency()) != 0) {
            return Optional.of("takes " + need.currency() + " only in steps of " + rail.amountStep(need.currency())
                    + " minor units");
        } else if (need.split() && account.settlesTo() != Route.SettlesTo.OPERATOR) {
            return Optional.of("does not settle to the operator");
        }
        return knowsPayer ? Optional.empty() : Optional.of("does not serve the payer's bank");
    }

    private static String after(List<String> passedOver, String choice) {
        return passedOver.isEmpty() ? choice : String.join(" ", passedOver) + " " + choice;
    }
}
