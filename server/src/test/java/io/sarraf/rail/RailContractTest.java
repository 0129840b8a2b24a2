package io.sarraf.rail;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.sarraf.rail.counterpart.Counterpart.Fault;
import io.sarraf.rail.counterpart.Rig;
import io.sarraf.testing.Gateway;
import io.sarraf.testing.Response;
import io.sarraf.testing.Testing;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every rail must do: whatever the line does, nobody is charged twice, and our books end as the far side's. */
class RailContractTest {
    private static final String HOLD = "{capture_method: 'manual'}";

    private static Gateway gateway;

    @BeforeAll
    static void start() {
        gateway = new Gateway(List.of());
    }

    @AfterAll
    static void stop() {
        try (Gateway own = gateway) {
            own.assertAuditIsClean();
        }
    }

    static Stream<Arguments> faults() {
        return Stream.of(Rig.Kind.values()).flatMap(kind -> kind.faults().map(fault -> arguments(kind, fault)));
    }

    /** The sandbox's captures and refunds cannot be lost, so there is nothing to try. */
    static Stream<Arguments> refundFaults() {
        return faults().filter(each -> each.get()[0] != Rig.Kind.SANDBOX && ((Rig.Kind) each.get()[0]).refunds());
    }

    static Stream<Arguments> holdFaults() {
        return refundFaults().filter(each -> ((Rig.Kind) each.get()[0]).holds());
    }

    @ParameterizedTest
    @EnumSource
    void copiesOfOneRequestChargeOnceAndADeclineNotAtAll(Rig.Kind kind) {
        try (Rig rig = kind.on(gateway, Rig.PATIENT)) {
            settled(
                            rig,
                            rig.pay(
                                    json("{description: ?}", "x".repeat(139) + "👩‍👩‍👧")
                                            .toString(),
                                    8))
                    .is(200, "{status: 'captured'}");
            rig.far.next(Fault.DECLINE);
            settled(rig, rig.pay()).is(200, "{status: 'failed', failure: {code: 'insufficient_funds'}}");

            assertThat(rig.far.debits()).isEqualTo(2);
            assertThat(rig.balance()).isEqualTo(rig.far.taken()).isEqualTo(Rig.AMOUNT);
        }
    }

    @ParameterizedTest
    @EnumSource
    void itRefundsAndHoldsOrSaysThatItCannot(Rig.Kind kind) {
        try (Rig rig = kind.on(gateway, Rig.PATIENT)) {
            String id = settled(
                            rig,
                            kind.holds()
                                    ? rig.shop
                                            .capture(rig.pay(HOLD, 1), "{amount: 8000}")
                                            .id()
                                    : rig.pay())
                    .id();
            long captured = kind.holds() ? 8000 : 9000;
            List<Response> refunds = concurrently(2, each -> rig.shop.refund(id, "{amount: 5000}"));
            assertThat(refunds).extracting(Response::status).containsExactlyInAnyOrder(kind.refunds() ? 201 : 409, 409);
            if (kind.holds()) {
                settled(rig, rig.shop.cancel(rig.pay(HOLD, 1)).id())
                        .is(200, "{operations: [{status: 'succeeded'}, {kind: 'void', status: 'succeeded'}]}");
            }

            assertThat(rig.balance()).isEqualTo(captured - (kind.refunds() ? 5000 : 0));
            if (kind != Rig.Kind.SANDBOX) {
                assertThat(List.of(rig.far.taken(), rig.far.held())).containsExactly(rig.balance(), 0L);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aSaleOnABadLineIsSentOnceAndEndsAsTheFarSideHasIt(Rig.Kind kind, Fault fault) {
        try (Rig rig = kind.on(gateway, Rig.HASTY)) {
            rig.far.next(fault);

            Response payment = settled(rig, rig.pay());
            rig.far.release();

            assertThat(rig.far.hasFaultsLeft()).isFalse();
            assertThat(rig.far.debits()).isLessThanOrEqualTo(1);
            assertThat(rig.balance()).isEqualTo(rig.far.taken());
            payment.is(
                    200, rig.far.taken() == 0 ? "{status: 'failed'}" : "{status: 'captured', amount_captured: 9000}");
        }
    }

    @ParameterizedTest
    @MethodSource("refundFaults")
    void aRefundOnABadLineIsPaidAtMostOnce(Rig.Kind kind, Fault fault) {
        try (Rig rig = kind.on(gateway, Rig.HASTY)) {
            String id = paid(rig, "{}");
            rig.far.next(fault);

            rig.shop.refund(id, "{amount: 4000}").is(201);
            rig.far.release();

            long refunded = settled(rig, id).body().path("amount_refunded").asLong();
            assertThat(rig.far.hasFaultsLeft()).isFalse();
            assertThat(rig.balance())
                    .isEqualTo(rig.far.taken())
                    .isEqualTo(Rig.AMOUNT - refunded)
                    .isIn(9000L, 5000L);
        }
    }

    @ParameterizedTest
    @MethodSource("holdFaults")
    void aCaptureAndAVoidOnABadLineGetThroughOnce(Rig.Kind kind, Fault fault) {
        try (Rig rig = kind.on(gateway, Rig.HASTY)) {
            List<String> ids = List.of(paid(rig, HOLD), paid(rig, HOLD));
            rig.far.next(fault, fault);

            concurrently(
                    2, each -> (each == 0 ? rig.shop.capture(ids.get(0), "{}") : rig.shop.cancel(ids.get(1))).is(200));
            rig.far.release();

            settled(rig, ids.get(0)).is(200, "{status: 'captured'}");
            settled(rig, ids.get(1)).is(200, "{status: 'canceled'}");
            assertThat(List.of(rig.balance(), rig.far.taken(), rig.far.held()))
                    .containsExactly(Rig.AMOUNT, Rig.AMOUNT, 0L);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ISO8583", "STRIPE", "ONEPAY"})
    void answersOutOfOrderReachTheirOwnPayments(Rig.Kind kind) throws Exception {
        try (Rig rig = kind.on(gateway, Rig.PATIENT)) {
            rig.far.next(Fault.LATE_ANSWER, Fault.DECLINE);
            Future<String> first = Testing.inBackground(rig::pay);
            eventually(() -> assertThat(rig.far.waiting()).isOne());

            String second = rig.pay();
            rig.far.release();

            settled(rig, first.get()).is(200, "{status: 'captured'}");
            settled(rig, second).is(200, "{status: 'failed'}");
        }
    }

    /** On a busy machine the short timeout can catch a payment that was meant to pass, so it is made again. */
    private static String paid(Rig rig, String changes) {
        return Stream.generate(() -> settled(rig, rig.pay(changes, 1)))
                .limit(3)
                .filter(payment -> !payment.text("/status").equals("failed"))
                .findFirst()
                .orElseThrow()
                .id();
    }

    private static Response settled(Rig rig, String id) {
        eventually(() -> {
            List<String> states = rig.shop.get(id).each("/operations", "status");
            // Not while a call is out, which a jump of the clock would make overdue.
            if (!states.contains("sent") && !Set.of("succeeded", "failed").containsAll(states)) {
                rig.letTimePass();
            }
            assertThat(states).isSubsetOf("succeeded", "failed");
        });
        return rig.shop.get(id);
    }
}
