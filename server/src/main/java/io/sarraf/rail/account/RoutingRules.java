package io.sarraf.rail.account;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.method.MethodType;
import io.sarraf.vault.CardBrand;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which payments a rail is for. An empty list or a null bound means no restriction. */
public record RoutingRules(
        List<MethodType> methods,
        List<String> currencies,
        List<CardBrand> brands,
        @Nullable Long minAmount,
        @Nullable Long maxAmount) {
    public static final RoutingRules ANY = new RoutingRules(List.of(), List.of(), List.of(), null, null);

    /** @param brand null if it is not a card, or not known yet */
    public Optional<String> exclusionReason(
            MethodType method, Currency currency, long amount, @Nullable CardBrand brand) {
        if (!methods.isEmpty() && !methods.contains(method)) {
            return Optional.of("is not for " + EnumNames.of(method));
        } else if (!currencies.isEmpty() && !currencies.contains(currency.getCurrencyCode())) {
            return Optional.of("is not for " + currency);
        } else if (brand != null && !brands.isEmpty() && !brands.contains(brand)) {
            return Optional.of("is not for " + EnumNames.of(brand) + " cards");
        }
        // A verification has no amount, and must be possible on every rail where the card may later pay.
        boolean fits = amount == 0
                || (amount >= requireNonNullElse(minAmount, 0L)
                        && amount <= requireNonNullElse(maxAmount, Long.MAX_VALUE));
        return fits ? Optional.empty() : Optional.of("is not for this amount");
    }
}
