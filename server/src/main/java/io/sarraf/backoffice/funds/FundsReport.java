package io.sarraf.backoffice.funds;

import io.sarraf.ledger.Account;
import io.sarraf.ledger.Holdings;
import io.sarraf.ledger.HoldingsReader;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Vendors;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adds up every merchant's accounts for the operator. It reads running totals, never the ledger's entries. */
public record FundsReport(HoldingsReader reader, Merchants merchants, Vendors vendors) {
    private record Position(Tenant tenant, Account account, BigInteger amount) {}

    /**
     * @param only null for every merchant
     * @param limit the most elements in each list of parties; the totals always count all of them
     */
    public List<Funds> read(Mode mode, @Nullable Merchant only, int limit) {
        Map<String, Map<Tenant, Holdings>> byCurrency = new TreeMap<>();
        for (String merchantId : only == null ? merchants.ids() : List.of(only.id())) {
            var tenant = new Tenant(merchantId, mode);
            reader.totals(tenant)
                    .forEach((currency, holdings) -> byCurrency
                            .computeIfAbsent(currency, key -> new LinkedHashMap<>())
                            .put(tenant, holdings));
        }
        return byCurrency.entrySet().stream()
                .map(each -> funds(each.getKey(), each.getValue(), limit))
                .toList();
    }

    private Funds funds(String currency, Map<Tenant, Holdings> byTenant, int limit) {
        List<Position> all = new ArrayList<>();
        List<Position> owed = new ArrayList<>();
        List<Position> debts = new ArrayList<>();
        List<Position> shortfalls = new ArrayList<>();
        Map<String, BigInteger> rails = new TreeMap<>();
        byTenant.forEach((tenant, holdings) -> {
            holdings.totals().forEach((account, amount) -> {
                all.add(new Position(tenant, account, amount));
                String rail = account.railId();
                if (rail != null) {
                    rails.merge(rail, amount.negate(), BigInteger::add);
                } else if (account.isPayable()) {
                    (amount.signum() > 0 ? owed : debts).add(new Position(tenant, account, amount.abs()));
                }
            });
            shortfalls.add(new Position(
                    tenant, Account.MERCHANT_PAYABLE, holdings.held().negate().max(BigInteger.ZERO)));
        });
        List<Position> suspense = in(all, Account.SUSPENSE::equals);
        Funds.Totals totals = TotalsBuilder.builder()
                .collected(rails.values().stream().reduce(BigInteger.ZERO, BigInteger::add))
                .bank(sum(in(all, Account.BANK::equals)).negate())
                .direct(sum(in(all, Account.MERCHANT_DIRECT::equals)))
                .owed(sum(owed))
                .debt(sum(debts))
                .setAside(sum(in(all, Account::isSetAside)))
                .suspense(sum(suspense))
                .fees(sum(in(all, Account.FEES::equals)))
                .payoutsPending(sum(in(all, Account.PAYOUTS_PENDING::equals)))
                .paidOut(sum(in(all, Account.PAID_OUT::equals)))
                .shortfall(sum(shortfalls))
                .build();
        return new Funds(
                currency,
                totals,
                rails.entrySet().stream()
                        .map(rail -> new Funds.Collected(rail.getKey(), rail.getValue()))
                        .sorted(Comparator.comparing(Funds.Collected::amount).reversed())
                        .toList(),
                largest(owed, limit),
                largest(debts, limit),
                largest(shortfalls, limit),
                largest(suspense, limit));
    }

    private List<Funds.Party> largest(List<Position> positions, int limit) {
        return positions.stream()
                .filter(position -> position.amount().signum() != 0)
                .sorted(Comparator.comparing(
                                (Position position) -> position.amount().abs())
                        .reversed()
                        .thenComparing(position -> position.account().name()))
                .limit(limit)
                .map(this::party)
                .toList();
    }

    private Funds.Party party(Position position) {
        Tenant tenant = position.tenant();
        String vendorId = position.account().vendorId();
        return new Funds.Party(
                tenant.merchantId(),
                vendorId,
                vendorId == null
                        ? merchants.cached(tenant.merchantId()).name()
                        : vendors.get(tenant, vendorId).name(),
                position.amount());
    }

    private static List<Position> in(List<Position> positions, Predicate<Account> accounts) {
        return positions.stream()
                .filter(position -> accounts.test(position.account()))
                .toList();
    }

    private static BigInteger sum(List<Position> positions) {
        return positions.stream().map(Position::amount).reduce(BigInteger.ZERO, BigInteger::add);
    }
}
