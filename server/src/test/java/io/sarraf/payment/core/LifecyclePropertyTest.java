package io.sarraf.payment.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.ledger.Account;
import io.sarraf.merchant.Fee;
import io.sarraf.platform.money.Amounts;
import io.sarraf.rail.Capabilities;
import io.sarraf.rail.Route;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** The pure core against a model bank, over histories in which any message may be lost, late or repeated. */
class LifecyclePropertyTest {
    @Property(tries = 20_000, seed = "1")
    void everyHistoryEndsWithOurBooksEqualToTheBanks(
            @ForAll("terms") Terms terms, @ForAll("routes") Route route, @ForAll("steps") List<History.Step> steps) {
        var history = new History(terms, route);

        for (History.Step step : steps) {
            history.take(step);
            assertAlwaysTrue(history);
        }
        history.letEverythingFinish();

        Payment payment = history.payment();
        assertAlwaysTrue(history);
        boolean flagged = Agenda.needsOperator(payment);
        if (!flagged) {
            assertThat(payment.operations()).as("nothing is stuck").noneMatch(Operation::isOpen);
            assertThat(payment.status().isUndecided()).isFalse();
            assertThat(history.takenByBank())
                    .isEqualTo(payment.amountCaptured() - payment.amountRefunded())
                    .isEqualTo(-history.balance(Account.rail(route.account())));
            assertThat(history.balance(Account.SUSPENSE)).isZero();
            assertThat(history.balance(Account.REFUNDS_PENDING)).isZero();
            assertThat(history.bankStillHolds()).as("a hold was left behind").isFalse();
            assertThat(payment.card()).isNull();
        }
        // The generator must reach the hard corners, and the operator must not be the answer to everything.
        Statistics.label("flagged")
                .collect(flagged)
                .coverage(cover -> cover.check(false).percentage(share -> share > 70));
        Statistics.label("late")
                .collect(payment.operations().stream().anyMatch(Operation::isLate))
                .coverage(cover -> cover.check(true).count(count -> count > 100));
        Statistics.label("status")
                .collect(payment.status())
                .coverage(cover -> Stream.of(
                                PaymentStatus.PARTIALLY_REFUNDED,
                                PaymentStatus.REFUNDED,
                                PaymentStatus.CANCELED,
                                PaymentStatus.EXPIRED)
                        .forEach(status -> cover.check(status).count(count -> count > 100)));
    }

    private static void assertAlwaysTrue(History history) {
        Payment payment = history.payment();
        long kept = payment.amountCaptured() - payment.amountRefunded();
        assertThat(kept).isBetween(0L, payment.terms().amount());
        assertThat(payment.fee()).isBetween(0L, payment.amountCaptured()).isEqualTo(history.balance(Account.FEES));
        assertThat(history.balance(Account.MERCHANT_PAYABLE)
                        + history.balance(Account.MERCHANT_DIRECT)
                        + history.balance(Account.REFUNDS_PENDING)
                        + payment.terms().splits().stream()
                                .mapToLong(split -> history.balance(Account.vendor(split.vendor()))
                                        + history.balance(Account.vendorRefundsPending(split.vendor())))
                                .sum())
                .isEqualTo(kept - payment.fee());
        assertThat(payment.operations().stream()
                        .filter(operation ->
                                operation.kind().isAttempt() && (operation.isOpen() || operation.hasSucceeded())))
                .hasSizeLessThan(2);
        if (payment.status() == PaymentStatus.REFUNDED && payment.terms().fee().returnedOnRefund()) {
            assertThat(payment.fee()).isZero();
        }
    }

    @Provide
    Arbitrary<Terms> terms() {
        Arbitrary<Fee> fees = Combinators.combine(
                        Arbitraries.integers().between(0, 10_000),
                        Arbitraries.longs().between(0, 500),
                        Arbitraries.of(true, false))
                .as(Fee::new);
        return Combinators.combine(
                        Arbitraries.longs().between(1, Amounts.MAX),
                        Arbitraries.of(Terms.CaptureMethod.class),
                        Arbitraries.longs().between(0, 7200).injectNull(0.7),
                        fees,
                        Arbitraries.of(Journey.Start.MERCHANT, Journey.Start.CHECKOUT),
                        SplitPropertyTest.shares())
                .as(History::terms);
    }

    @Provide
    Arbitrary<Route> routes() {
        Arbitrary<Boolean> mostly = Arbitraries.of(true, false)
                .flatMap(first -> first ? Arbitraries.just(true) : Arbitraries.of(true, false));
        return Combinators.combine(
                        Arbitraries.of(Route.SettlesTo.class),
                        Arbitraries.of(true, false),
                        Arbitraries.of(0L, 86_400L),
                        mostly,
                        mostly)
                .as((settlesTo, inquires, deduplicates, reverses, refunds) -> new Route(
                        "bank", settlesTo, new Capabilities(10_000, inquires, deduplicates, reverses, refunds, true)));
    }

    @Provide
    Arbitrary<List<History.Step>> steps() {
        return Combinators.combine(
                        Arbitraries.of(History.Move.class),
                        Arbitraries.integers()
                                .between(0, 999)
                                .withDistribution(net.jqwik.api.RandomDistribution.uniform()))
                .as(History.Step::new)
                .list()
                .ofMinSize(10)
                .ofMaxSize(80);
    }
}
