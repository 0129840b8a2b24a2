package io.sarraf.rail.routing;

import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.OffSession;
import io.sarraf.rail.Rail;
import io.sarraf.rail.Route;
import io.sarraf.rail.account.RailAccount;
import io.sarraf.rail.account.RailSetup;
import io.sarraf.rail.method.Institution;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.vault.CardBrand;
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
 * Chooses the rails for an attempt. A merchant's own rails come first, by priority. A built-in rail is used only if
 * none of them accepts the payment, so the sandbox is never a fallback for a test rail that is down.
 */
public final class Routing {

    private final RailRegistry rails;

    /**
     * @param amount 0 to verify a card or an account for later use
     * @param split whether the payment has splits, which need a rail that settles to the operator
     * @param series the series reference from when the payer agreed to off-session payments
     */
    public record Criteria(
            Tenant tenant,
            long amount,
            Currency currency,
            boolean split,
            @Nullable String series) {}

    public Routing(RailRegistry rails) {
        this.rails = rails;
    }

    /** @return the rail to use, followed by the fallbacks for when it cannot be reached */
    public List<Route> choose(Criteria criteria, Instrument instrument) {
        List<Route> routes = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (RailSetup setup : rails.setupsOf(criteria.tenant())) {
            String name = setup.settings().name();
            Optional<String> exclusion = exclusionReason(setup, criteria, instrument.type(), instrument);
            if (exclusion.isPresent()) {
                skipped.add(name + " " + exclusion.orElseThrow() + ".");
            } else if (OffSession.seriesAt(setup.id(), criteria.series()).isPresent()) {
                return List.of(rails.account(setup).route(criteria.currency(), name + " has the payer's agreement."));
            } else {
                routes.add(rails.account(setup)
                        .route(
                                criteria.currency(),
                                reasonWithSkipped(
                                        skipped,
                                        name + " is next, with priority "
                                                + setup.settings().priority() + ".")));
                skipped.clear();
            }
        }
        if (!routes.isEmpty()) {
            return routes;
        }
        return rails.builtIn(criteria.tenant())
                .filter(account -> exclusionReason(account, criteria, instrument.type(), instrument)
                        .isEmpty())
                .findFirst()
                .map(account -> List.of(account.route(
                        criteria.currency(), skipped.isEmpty() ? null : reasonWithSkipped(skipped, Route.BUILT_IN))))
                .orElseThrow(() -> noRail(criteria, EnumNames.of(instrument.type()) + " payments", skipped));
    }

    public List<MethodType> methods(Criteria criteria) {
        return Arrays.stream(MethodType.values())
                .filter(method -> accountsSupporting(criteria, method).findAny().isPresent())
                .toList();
    }

    public List<Institution> institutions(Criteria criteria) {
        Set<String> ids = new HashSet<>();
        return accountsSupporting(criteria, MethodType.BANK_ACCOUNT)
                .flatMap(account -> account.rail().institutions(criteria.tenant()).stream())
                .filter(institution -> ids.add(institution.id()))
                .toList();
    }

    public static Rejection noRail(Criteria criteria, String what, List<String> skipped) {
        return new Rejection(
                Rejection.Kind.INVALID,
                "no_rail_available",
                "No " + EnumNames.of(criteria.tenant().mode()) + " rail "
                        + (criteria.split() ? "that settles to the operator, as splits need, " : "") + "is set up for "
                        + what + " in " + criteria.currency() + "."
                        + (!skipped.isEmpty()
                                ? " " + String.join(" ", skipped)
                                : criteria.tenant().livemode()
                                        ? " The operator must add one; a test key uses the sandbox."
                                        : ""),
                "payment_method");
    }

    private Stream<RailAccount> accountsSupporting(Criteria criteria, MethodType method) {
        return Stream.concat(
                rails.setupsOf(criteria.tenant()).stream()
                        .filter(setup ->
                                exclusionReason(setup, criteria, method, null).isEmpty())
                        .map(rails::account),
                rails.builtIn(criteria.tenant())
                        .filter(account ->
                                exclusionReason(account, criteria, method, null).isEmpty()));
    }

    private Optional<String> exclusionReason(
            RailSetup setup, Criteria criteria, MethodType method, @Nullable Instrument instrument) {
        if (!setup.settings().enabled()) {
            return Optional.of("is switched off");
        }
        CardBrand brand = instrument instanceof Instrument.ByCard byCard
                ? byCard.card().number().brand()
                : null;
        return setup.settings()
                .rules()
                .exclusionReason(method, criteria.currency(), criteria.amount(), brand)
                .or(() -> exclusionReason(rails.account(setup), criteria, method, instrument));
    }

    private static Optional<String> exclusionReason(
            RailAccount account, Criteria criteria, MethodType method, @Nullable Instrument instrument) {
        Rail rail = account.rail();
        boolean knowsPayer = switch (instrument) {
            case Instrument.ByAccount payer ->
                rail.institutions(criteria.tenant()).stream()
                        .anyMatch(known -> known.id().equals(payer.institution().id()));
            case Instrument.ByConsent consent -> account.id().equals(consent.railAccount());
            case null, default -> true;
        };
        if (!rail.supports(criteria.tenant(), method, criteria.currency())
                || (criteria.amount() == 0 && !rail.verifies())) {
            return Optional.of("cannot take it");
        } else if (criteria.amount() % rail.amountStep(criteria.currency()) != 0) {
            return Optional.of("takes " + criteria.currency() + " only in steps of "
                    + rail.amountStep(criteria.currency()) + " minor units");
        } else if (criteria.split() && account.settlesTo() != Route.SettlesTo.OPERATOR) {
            return Optional.of("does not settle to the operator");
        }
        return knowsPayer ? Optional.empty() : Optional.of("does not serve the payer's bank");
    }

    private static String reasonWithSkipped(List<String> skipped, String choice) {
        return skipped.isEmpty() ? choice : String.join(" ", skipped) + " " + choice;
    }
}
