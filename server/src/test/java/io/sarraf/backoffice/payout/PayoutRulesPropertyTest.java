package io.sarraf.backoffice.payout;

import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.ledger.Account;
import io.sarraf.ledger.Holdings;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PayoutRulesPropertyTest {
    private static final String SEED = "16";

    /** The balances of one case have up to 3, 20, 63 or 90 bits, so some do not fit in a long. */
    private record Case(Holdings holdings, int reserveBps, List<Payable> parties) {
        static Case of(long seed) {
            var random = new Random(seed);
            int bits = List.of(3, 20, 63, 90).get(random.nextInt(4));
            var holdings = new Holdings("MAD", new HashMap<>(), new HashMap<>(), new HashMap<>(), BigInteger.ZERO);
            for (int party = random.nextInt(7); party >= 0; party--) {
                Account account = Account.payable(party == 0 ? null : "ven_" + party);
                holdings.totals().put(account, amount(random, bits));
                for (Map<Account, BigInteger> recent : List.of(holdings.withinDelay(), holdings.withinReserve())) {
                    recent.put(account, random.nextBoolean() ? ZERO : amount(random, bits - 1));
                }
            }
            holdings.totals()
                    .put(
                            Account.SUSPENSE,
                            random.nextBoolean() ? ZERO : amount(random, bits).negate());
            int reserveBps = random.nextInt(10_001);
            return new Case(holdings, reserveBps, PayoutRules.allocate(holdings, reserveBps));
        }

        BigInteger balance(Payable party) {
            return holdings.total(Account.payable(party.vendorId()));
        }

        List<Payable> vendors() {
            return parties.stream().filter(party -> party.vendorId() != null).toList();
        }

        BigInteger delay(Account account) {
            return holdings.withinDelay().get(account).max(ZERO);
        }

        BigInteger reserve(Account account) {
            return holdings.withinReserve()
                    .get(account)
                    .subtract(holdings.withinDelay().get(account))
                    .multiply(BigInteger.valueOf(reserveBps))
                    .divide(BigInteger.valueOf(10_000))
                    .max(ZERO);
        }

        BigInteger recent(Account account) {
            return delay(account).add(reserve(account));
        }

        BigInteger missing() {
            return sum(
                            holdings.payableAccounts(),
                            account -> recent(account)
                                    .subtract(holdings.total(account))
                                    .max(ZERO))
                    .add(holdings.lossInSuspense());
        }
    }

    @Property(seed = SEED)
    void eachPositiveBalanceIsDividedIntoPartsThatAddUp(@ForAll long seed) {
        Case given = Case.of(seed);

        assertThat(given.parties().stream().map(party -> Account.payable(party.vendorId())))
                .containsExactlyInAnyOrderElementsOf(given.holdings().payableAccounts().stream()
                        .filter(account -> given.holdings().total(account).signum() > 0)
                        .toList());
        for (Payable party : given.parties()) {
            assertThat(party.available()).isNotNegative();
            assertThat(party.heldBack().values()).allMatch(part -> part.signum() > 0);
            assertThat(sum(List.copyOf(party.heldBack().values()), part -> part).add(party.available()))
                    .isEqualTo(given.balance(party));
        }
    }

    @Property(seed = SEED)
    void theDelayComesFirstAndTheReserveTakesItsShareOfOlderSales(@ForAll long seed) {
        Case given = Case.of(seed);

        for (Payable party : given.parties()) {
            Account account = Account.payable(party.vendorId());
            BigInteger delayed = given.delay(account).min(given.balance(party));
            assertThat(party.held(HoldReason.PAYOUT_DELAY)).isEqualTo(delayed);
            assertThat(party.held(HoldReason.RESERVE))
                    .isEqualTo(given.reserve(account).min(given.balance(party).subtract(delayed)));
        }
    }

    @Property(seed = SEED)
    void debtsAreCoveredExactlySoNoMoreIsAvailableThanIsHeld(@ForAll long seed) {
        Case given = Case.of(seed);

        assertThat(sum(given.parties(), PayoutRulesPropertyTest::covers))
                .isEqualTo(given.missing().min(sum(given.parties(), PayoutRulesPropertyTest::free)));
        assertThat(sum(given.parties(), Payable::available))
                .as("what is held, less every party's recent sales")
                .isEqualTo(given.holdings()
                        .held()
                        .subtract(sum(given.holdings().payableAccounts(), given::recent))
                        .max(ZERO));
    }

    @Property(seed = SEED)
    void theMerchantCoversFirst(@ForAll long seed) {
        Case given = Case.of(seed);

        given.parties().stream()
                .filter(party -> party.vendorId() == null)
                .forEach(merchant ->
                        assertThat(covers(merchant)).isEqualTo(given.missing().min(free(merchant))));
    }

    /** Debts and suspense are shared one after the other, and each time a vendor may take on the remainders of those before it. */
    @Property(seed = SEED)
    void vendorsCoverInProportion(@ForAll long seed) {
        List<Payable> vendors = Case.of(seed).vendors();
        BigInteger covered = sum(vendors, PayoutRulesPropertyTest::covers);
        BigInteger free = sum(vendors, PayoutRulesPropertyTest::free);

        for (Payable vendor : vendors) {
            assertThat(covers(vendor)
                            .multiply(free)
                            .subtract(covered.multiply(free(vendor)))
                            .abs())
                    .isLessThanOrEqualTo(free.multiply(BigInteger.valueOf(2L * (vendors.size() - 1))));
        }
    }

    private static BigInteger covers(Payable party) {
        return party.held(HoldReason.DEBT).add(party.held(HoldReason.SUSPENSE));
    }

    private static BigInteger free(Payable party) {
        return party.available().add(covers(party));
    }

    /** One in four is negative. */
    private static BigInteger amount(Random random, int bits) {
        var amount = new BigInteger(bits, random);
        return random.nextInt(4) == 0 ? amount.negate() : amount;
    }

    private static <T> BigInteger sum(List<T> items, Function<T, BigInteger> figure) {
        return items.stream().map(figure).reduce(ZERO, BigInteger::add);
    }
}
