package io.sarraf.payment.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sarraf.merchant.Fee;
import io.sarraf.platform.Mode;
import io.sarraf.platform.Tenant;
import io.sarraf.rail.Capabilities;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LifecycleTest {
    private static final Instant START = Instant.parse("2027-01-31T00:00:00Z");
    private static final Route ROUTE =
            new Route("bank", Route.SettlesTo.OPERATOR, new Capabilities(30_000, true, 0, false, true, false));

    private Payment payment = Payment.create(
            new Tenant("mer_1", Mode.LIVE),
            Samples.terms(
                    9000, Terms.CaptureMethod.AUTOMATIC, null, new Fee(0, 0, false), Journey.Start.MERCHANT, List.of()),
            START);
    private final String sale = at(0, Samples.pay(ROUTE)).call().operationId();

    @Test
    void notFoundIsBelievedOnlyOfAnInquiryThatBeganAfterTheDeadline() {
        at(1, new Command.Report(sale, new Outcome.Unknown(), 0));

        at(40, new Command.Finding(sale, null, START.plusSeconds(29)));
        assertThat(payment.status()).isEqualTo(PaymentStatus.PROCESSING);

        at(40, new Command.Finding(sale, null, START.plusSeconds(31)));
        assertThat(payment.status()).isEqualTo(PaymentStatus.FAILED);
    }

    @Test
    void anInquiryThatCouldNotBeSentSaysNothingOfTheSale() {
        at(1, new Command.Report(sale, new Outcome.Unknown(), 0));

        at(40, new Command.Finding(sale, new Outcome.NeverSent(), START.plusSeconds(40)));

        assertThat(payment.status()).isEqualTo(PaymentStatus.PROCESSING);
    }

    @Test
    void anOutcomeThatStaysUnknownIsFlaggedAndStillAskedAfter() {
        Change change = at(30, new Command.Tick());
        for (int inquiries = 0; inquiries < 8; inquiries++) {
            assertThat(Agenda.needsOperator(payment)).isFalse();
            change = at(Duration.between(START, change.dueAt()).toSeconds(), new Command.Tick());
        }

        assertThat(Agenda.needsOperator(payment)).isTrue();
        assertThat(change.dueAt()).isNotNull();
        at(9_000, new Command.Finding(sale, new Outcome.Approved("ref"), START.plusSeconds(9_000)));
        assertThat(Agenda.needsOperator(payment)).isFalse();
    }

    @Test
    void aStaleWordDoesNotClearTheFlagOfASaleWhoseReversalWasDeclined() {
        payment = Payment.create(payment.tenant(), payment.terms(), START);
        String id = at(
                        0,
                        Samples.pay(new Route(
                                "host",
                                Route.SettlesTo.OPERATOR,
                                new Capabilities(30_000, false, 0, true, true, false))))
                .call()
                .operationId();
        String reversal = at(30, new Command.Tick()).call().operationId();
        at(31, new Command.Report(reversal, new Outcome.Declined(new Failure(FailureCode.BANK_DECLINED, "05")), 0));

        at(
                32,
                new Command.Report(
                        id, new Outcome.NeedsPayer("ref", new PayerAction.Scan("qr", START.plusSeconds(600))), 0));

        assertThat(payment.status()).isEqualTo(PaymentStatus.PROCESSING);
        assertThat(Agenda.needsOperator(payment)).isTrue();
    }

    @Test
    void theNumberOfRefundsIsBounded() {
        at(1, new Command.Report(sale, new Outcome.Approved("ref"), 0));
        IntStream.range(0, 200).forEach(i -> at(2, new Command.Refund(1L, RefundNote.NONE)));

        assertThatThrownBy(() -> at(3, new Command.Refund(1L, RefundNote.NONE)))
                .hasMessageContaining("at most 200 refunds");
        assertThat(payment.operations())
                .extracting(Operation::id)
                .doesNotHaveDuplicates()
                .allMatch(id -> Payment.idOwning(id).equals(payment.id()));
    }

    private Change at(long seconds, Command command) {
        Change change = Lifecycle.decide(payment, command, START.plusSeconds(seconds));
        payment = change.payment();
        return change;
    }
}
