package io.sarraf.payment.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.ledger.Account;
import io.sarraf.merchant.Fee;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Capabilities;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.Route;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

/** No mix of splits, fees, captures and refunds makes or loses a minor unit. */
class SplitPropertyTest {
    private static final Instant NOW = Instant.parse("2027-01-31T00:00:00Z");
    private static final Route ROUTE =
            new Route("bank", Route.SettlesTo.OPERATOR, new Capabilities(30_000, true, 0, false, true, true));

    private final Map<Account, Long> ledger = new HashMap<>();
    private Payment payment;

    @Provide
    static Arbitrary<List<Split>> shares() {
        // Cuts of the whole, so that the shares never exceed it and often leave the merchant nothing.
        return Arbitraries.integers()
                .between(1, Fee.WHOLE_BPS)
                .set()
                .ofMaxSize(5)
                .map(cuts -> {
                    List<Integer> sorted =
                            Stream.concat(Stream.of(0), cuts.stream().sorted()).toList();
                    return IntStream.range(1, sorted.size())
                            .mapToObj(i -> new Split("ven_" + i, null, sorted.get(i) - sorted.get(i - 1)))
                            .toList();
                });
    }

    @Property(tries = 3_000, seed = "1")
    void everyUnitIsAccountedForAtEveryStepAndAFullRefundLeavesNothing(
            @ForAll @LongRange(min = 1, max = Amounts.MAX) long amount,
            @ForAll("shares") List<Split> shares,
            @ForAll @IntRange(max = Fee.WHOLE_BPS) int feeBps,
            @ForAll @LongRange(max = 300) long fixedFee,
            @ForAll boolean feeReturned,
            @ForAll long seed) {
        var random = new Random(seed);
        List<Split> splits = shares.stream()
                .map(share -> random.nextBoolean() || share.of(amount) == 0
                        ? share
                        : new Split(share.vendor(), share.of(amount), null))
                .toList();
        PaymentTerms terms = Samples.terms(
                amount,
                PaymentTerms.CaptureMethod.MANUAL,
                null,
                new Fee(feeBps, fixedFee, feeReturned),
                CheckoutOptions.Start.MERCHANT,
                splits);
        terms.requireSplitsFit();
        ledger.clear();
        payment = Payment.create(new Tenant("mer_1", Mode.TEST), terms, NOW);
        long captured = random.nextBoolean() ? amount : random.nextLong(1, amount + 1);
        answer(apply(Samples.startAttempt(ROUTE)), true);
        answer(apply(new Command.Capture(captured)), true);

        assertThat(splits.stream()
                        .mapToLong(split -> balance(Account.vendor(split.vendor())))
                        .sum())
                .isBetween(0L, captured);
        List<String> pending = new ArrayList<>();
        for (int step = 0; payment.status() != PaymentStatus.REFUNDED; step++) {
            long left = payment.amountRefundable();
            if (left > 0 && (pending.isEmpty() || random.nextBoolean())) {
                pending.add(apply(new Command.Refund(
                        step > 30 ? left : random.nextBoolean() ? 1 : random.nextLong(1, left + 1), RefundNote.NONE)));
            } else {
                answer(pending.remove(random.nextInt(pending.size())), step > 30 || random.nextInt(3) > 0);
            }
            assertEachPartyHasItsProportion(captured);
        }

        long fee = feeReturned ? 0 : terms.fee().on(captured);
        ledger.values().removeIf(balance -> balance == 0);
        assertThat(ledger).isEqualTo(fee == 0 ? Map.of() : Map.of(Account.FEES, fee, Account.MERCHANT_PAYABLE, -fee));
    }

    private void assertEachPartyHasItsProportion(long captured) {
        long kept = captured - payment.amountRefunded();
        long parties = balance(Account.MERCHANT_PAYABLE) + balance(Account.REFUNDS_PENDING) + balance(Account.FEES);
        for (Split split : payment.terms().splits()) {
            long payable = balance(Account.vendor(split.vendor()));
            long reserved = balance(Account.vendorRefundsPending(split.vendor()));
            double exact = (double) split.of(payment.terms().amount())
                    * kept
                    / payment.terms().amount();
            assertThat(Math.min(payable, reserved)).isNotNegative();
            assertThat(Math.abs(payable + reserved - exact)).isLessThan(1.001);
            parties += payable + reserved;
        }
        assertThat(parties).isEqualTo(kept).isEqualTo(-balance(Account.rail("bank")));
    }

    private void answer(String operationId, boolean approve) {
        apply(new Command.RecordOutcome(
                operationId,
                approve
                        ? new Outcome.Approved("ref")
                        : new Outcome.Declined(new Failure(FailureCode.BANK_DECLINED, null)),
                0));
    }

    private String apply(Command command) {
        Change change = PaymentLifecycle.decide(payment, command, NOW);
        payment = change.payment();
        Samples.post(change, ledger);
        return change.call() == null ? null : change.call().operationId();
    }

    private long balance(Account account) {
        return ledger.getOrDefault(account, 0L);
    }
}
