package io.sarraf.backoffice.payout;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.sarraf.ledger.Balance;
import io.sarraf.ledger.Holdings;
import io.sarraf.ledger.HoldingsReader;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.PayoutPolicy;
import io.sarraf.merchant.Vendors;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Works out what a batch made now would pay. Batches and balances both use it, so they cannot disagree. */
public final class PayoutPlanner {
    private final HoldingsReader reader;
    private final Merchants merchants;
    private final Vendors vendors;
    private final PayoutAccounts accounts;

    /**
     * @param available what a batch made now would pay
     * @param pending the money that is within the payout delay
     * @param reserved the money that is in the rolling reserve
     * @param heldBack all of the payable money that is not available, by reason
     */
    public record BalanceView(
            @JsonUnwrapped Balance balance,
            BigInteger available,
            BigInteger pending,
            BigInteger reserved,
            List<Hold> heldBack) {}

    public record Hold(HoldReason reason, BigInteger amount) {}

    /** @param iban null only if nothing is available */
    record Payee(String name, @Nullable String iban, Payable payable) {}

    /** @param held what the operator holds for the payees together */
    record Plan(BigInteger held, List<Payee> payees) {
        static final Plan EMPTY = new Plan(BigInteger.ZERO, List.of());
    }

    public PayoutPlanner(HoldingsReader reader, Merchants merchants, Vendors vendors, PayoutAccounts accounts) {
        this.reader = reader;
        this.merchants = merchants;
        this.vendors = vendors;
        this.accounts = accounts;
    }

    /** @param vendorId null for the merchant itself */
    public List<BalanceView> balances(Tenant tenant, @Nullable String vendorId) {
        Merchant merchant = merchants.get(tenant.merchantId());
        List<BalanceView> balances = new ArrayList<>();
        for (Holdings holdings : read(merchant, tenant.mode()).values()) {
            holdings.balance(vendorId).ifPresent(balance -> {
                Payable payable =
                        payees(merchant, tenant, holdings, party -> Objects.equals(party.vendorId(), vendorId)).stream()
                                .map(Payee::payable)
                                .findFirst()
                                .orElse(new Payable(vendorId, BigInteger.ZERO, Map.of()));
                balances.add(new BalanceView(
                        balance,
                        payable.available(),
                        payable.held(HoldReason.PAYOUT_DELAY),
                        payable.held(HoldReason.RESERVE),
                        payable.heldBack().entrySet().stream()
                                .map(hold -> new Hold(hold.getKey(), hold.getValue()))
                                .toList()));
            });
        }
        return balances;
    }

    Plan plan(Tenant tenant, Currency currency) {
        Merchant merchant = merchants.get(tenant.merchantId());
        Holdings holdings = read(merchant, tenant.mode()).get(currency.getCurrencyCode());
        return holdings == null
                ? Plan.EMPTY
                : new Plan(holdings.held(), payees(merchant, tenant, holdings, party -> true));
    }

    private Map<String, Holdings> read(Merchant merchant, Mode mode) {
        PayoutPolicy policy = merchant.payoutPolicy();
        Instant now = merchants.now(merchant, mode);
        return reader.read(
                merchant.in(mode),
                daysBefore(now, policy.delayDays()),
                daysBefore(now, policy.effectiveReserve().days()));
    }

    private List<Payee> payees(Merchant merchant, Tenant tenant, Holdings holdings, Predicate<Payable> wanted) {
        List<Payable> parties =
                PayoutRules.allocate(
                                holdings,
                                merchant.payoutPolicy().effectiveReserve().percentBps())
                        .stream()
                        .filter(wanted)
                        .toList();
        if (parties.isEmpty()) {
            return List.of();
        }
        Map<String, Vendors.Vendor> vendorsById = vendors.byId(
                tenant,
                parties.stream().map(Payable::vendorId).filter(Objects::nonNull).toList());
        Set<String> returned = accounts.returnedIbans(tenant);
        List<Payee> payees = new ArrayList<>();
        for (Payable party : parties) {
            Vendors.Vendor vendor = party.vendorId() == null ? null : requireNonNull(vendorsById.get(party.vendorId()));
            String iban = vendor == null
                    ? accounts.of(tenant, Currency.getInstance(holdings.currency()))
                            .orElse(null)
                    : vendor.iban();
            payees.add(new Payee(
                    vendor == null ? merchant.name() : vendor.name(),
                    iban,
                    payableTo(merchant, party, iban, returned)));
        }
        return payees;
    }

    private static Payable payableTo(Merchant merchant, Payable party, @Nullable String iban, Set<String> returned) {
        if (merchant.status() == Merchant.Status.SUSPENDED) {
            return party.holdingAll(HoldReason.SUSPENDED);
        } else if (iban == null) {
            return party.holdingAll(HoldReason.NO_ACCOUNT);
        } else if (returned.contains(iban)) {
            return party.holdingAll(HoldReason.ACCOUNT_RETURNED);
        }
        return party.holding(HoldReason.ABOVE_MAXIMUM, party.available().subtract(BigInteger.valueOf(Amounts.MAX)));
    }

    private static @Nullable Instant daysBefore(Instant now, int days) {
        return days == 0 ? null : now.minus(Duration.ofDays(days));
    }
}
