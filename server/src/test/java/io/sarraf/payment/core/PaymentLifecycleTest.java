package io.sarraf.payment.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sarraf.merchant.Fee;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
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

class PaymentLifecycleTest {
    private static final Instant START = Instant.parse("2027-01-31T00:00:00Z");
    private static final Route ROUTE =
            new Route("bank", Route.SettlesTo.OPERATOR, new Capabilities(30_000, true, 0, false, true, false));

    private Payment payment = Payment.create(
            new Tenant("mer_1", Mode.LIVE),
            Samples.terms(
                    9000,
                    PaymentTerms.CaptureMethod.AUTOMATIC,
                    null,
                    new Fee(0, 0, false),
                    CheckoutOptions.Start.MERCHANT,
                    List.of()),
            START);
    private final String sale = at(0, Samples.startAttempt(ROUTE)).call().operationId();

    @Test
    void notFoundIsBelievedOnlyOfAnInquiryThatBeganAfterTheDeadline() {
        at(1, new Command.RecordOutcome(sale, new Outcome.Unknown(), 0));

        at(40, new Command.RecordInquiry(sale, null, START.plusSeconds(29)));
        assertThat(payment.status()).isEqualTo(PaymentStatus.PROCESSING);

        at(40, new Command.RecordInquiry(sale, null, START.plusSeconds(31)));
        assertThat(payment.status()).isEqualTo(PaymentStatus.FAILED);
    }

    @Test
    void anInquiryThatCouldNotBeSentSaysNothingOfTheSale() {
        at(1, new Command.RecordOutcome(sale, new Outcome.Unknown(), 0));

        at(40, new Command.RecordInquiry(sale, new Outcome.NeverSent(), START.plusSeconds(40)));

        assertThat(payment.status()).isEqualTo(PaymentStatus.PROCESSING);
    }

    @Test
    void anOutcomeThatStaysUnknownIsFlaggedAndInquiriesContinue() {
        Change change = at(30, new Command.RunDueWork());
        for (int inquiries = 0; inquiries < 8; inquiries++) {
            assertThat(OperatorCases.needsOperator(payment)).isFalse();
            change = at(Duration.between(START, change.dueAt()).toSeconds(), new Command.RunDueWork());
        }

        assertThat(OperatorCases.needsOperator(payment)).isTrue();
        assertThat(change.dueAt()).isNotNull();
        at(9_000, new Command.RecordInquiry(sale, new Outcome.Approved("ref"), START.plusSeconds(9_000)));
        assertThat(OperatorCases.needsOperator(payment)).isFalse();
    }

    @Test
    void aStaleResultDoesNotClearTheFlagOfASaleWhoseReversalWasDeclined() {
        payment = Payment.create(payment.tenant(), payment.terms(), START);
        String id = at(
                        0,
                        Samples.startAttempt(new Route(
                                "host",
                                Route.SettlesTo.OPERATOR,
                                new Capabilities(30_000, false, 0, true, true, false))))
                .call()
                .operationId();
        String reversal = at(30, new Command.RunDueWork()).call().operationId();
        at(
                31,
                new Command.RecordOutcome(
                        reversal, new Outcome.Declined(new Failure(FailureCode.BANK_DECLINED, "05")), 0));

        at(
                32,
                new Command.RecordOutcome(
                        id, new Outcome.NeedsPayer("ref", new PayerAction.Scan("qr", START.plusSeconds(600))), 0));

        assertThat(payment.status()).isEqualTo(PaymentStatus.PROCESSING);
        assertThat(OperatorCases.needsOperator(payment)).isTrue();
    }

    @Test
    void theNumberOfRefundsIsBounded() {
        at(1, new Command.RecordOutcome(sale, new Outcome.Approved("ref"), 0));
        IntStream.range(0, 200).forEach(i -> at(2, new Command.Refund(1L, RefundNote.NONE)));

        assertThatThrownBy(() -> at(3, new Command.Refund(1L, RefundNote.NONE)))
                .hasMessageContaining("at most 200 refunds");
        assertThat(payment.operations())
                .extracting(Operation::id)
                .doesNotHaveDuplicates()
                .allMatch(id -> Payment.paymentIdOf(id).equals(payment.id()));
    }

    private Change at(long seconds, Command command) {
        Change change = PaymentLifecycle.decide(payment, command, START.plusSeconds(seconds));
        payment = change.payment();
        return change;
    }
}
