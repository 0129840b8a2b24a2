package io.sarraf.rail;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.sarraf.rail.simulator.RailFixture;
import io.sarraf.rail.simulator.RailSimulator.Fault;
import io.sarraf.testing.Response;
import io.sarraf.testing.TestGateway;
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

/**
 * The contract of every rail: whatever the connection does, nobody is charged twice and the ledger matches the rail.
 */
class RailContractTest {
    private static final String HOLD = "{capture_method: 'manual'}";

    private static TestGateway gateway;

    @BeforeAll
    static void start() {
        gateway = new TestGateway(List.of());
    }

    @AfterAll
    static void stop() {
        try (TestGateway own = gateway) {
            own.assertAuditIsClean();
        }
    }

    static Stream<Arguments> faults() {
        return Stream.of(RailFixture.Kind.values())
                .flatMap(kind -> kind.faults().map(fault -> arguments(kind, fault)));
    }

    /** The sandbox's captures and refunds cannot be lost, so there is nothing to try. */
    static Stream<Arguments> refundFaults() {
        return faults().filter(each ->
                each.get()[0] != RailFixture.Kind.SANDBOX && ((RailFixture.Kind) each.get()[0]).refunds());
    }

    static Stream<Arguments> holdFaults() {
        return refundFaults().filter(each -> ((RailFixture.Kind) each.get()[0]).holds());
    }

    @ParameterizedTest
    @EnumSource
    void copiesOfOneRequestChargeOnceAndADeclineNotAtAll(RailFixture.Kind kind) {
        try (RailFixture fixture = kind.on(gateway, RailFixture.LONG_TIMEOUT_MS)) {
            settled(
                            fixture,
                            fixture.pay(
                                    json("{description: ?}", "x".repeat(139) + "👩‍👩‍👧")
                                            .toString(),
                                    8))
                    .is(200, "{status: 'captured'}");
            fixture.simulator.next(Fault.DECLINE);
            settled(fixture, fixture.pay()).is(200, "{status: 'failed', failure: {code: 'insufficient_funds'}}");

            assertThat(fixture.simulator.debits()).isEqualTo(2);
            assertThat(fixture.balance()).isEqualTo(fixture.simulator.taken()).isEqualTo(RailFixture.AMOUNT);
        }
    }

    @ParameterizedTest
    @EnumSource
    void itRefundsAndHoldsOrSaysThatItCannot(RailFixture.Kind kind) {
        try (RailFixture fixture = kind.on(gateway, RailFixture.LONG_TIMEOUT_MS)) {
            String id = settled(
                            fixture,
                            kind.holds()
                                    ? fixture.shop
                                            .capture(fixture.pay(HOLD, 1), "{amount: 8000}")
                                            .id()
                                    : fixture.pay())
                    .id();
            long captured = kind.holds() ? 8000 : 9000;
            List<Response> refunds = concurrently(2, each -> fixture.shop.refund(id, "{amount: 5000}"));
            assertThat(refunds).extracting(Response::status).containsExactlyInAnyOrder(kind.refunds() ? 201 : 409, 409);
            if (kind.holds()) {
                settled(fixture, fixture.shop.cancel(fixture.pay(HOLD, 1)).id())
                        .is(200, "{operations: [{status: 'succeeded'}, {kind: 'void', status: 'succeeded'}]}");
            }

            assertThat(fixture.balance()).isEqualTo(captured - (kind.refunds() ? 5000 : 0));
            if (kind != RailFixture.Kind.SANDBOX) {
                assertThat(List.of(fixture.simulator.taken(), fixture.simulator.held()))
                        .containsExactly(fixture.balance(), 0L);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aSaleOnAFaultyConnectionIsSentOnceAndEndsAsTheRailRecordedIt(RailFixture.Kind kind, Fault fault) {
        try (RailFixture fixture = kind.on(gateway, RailFixture.SHORT_TIMEOUT_MS)) {
            fixture.simulator.next(fault);

            Response payment = settled(fixture, fixture.pay());
            fixture.simulator.release();

            assertThat(fixture.simulator.hasFaultsLeft()).isFalse();
            assertThat(fixture.simulator.debits()).isLessThanOrEqualTo(1);
            assertThat(fixture.balance()).isEqualTo(fixture.simulator.taken());
            payment.is(
                    200,
                    fixture.simulator.taken() == 0
                            ? "{status: 'failed'}"
                            : "{status: 'captured', amount_captured: 9000}");
        }
    }

    @ParameterizedTest
    @MethodSource("refundFaults")
    void aRefundOnAFaultyConnectionIsPaidAtMostOnce(RailFixture.Kind kind, Fault fault) {
        try (RailFixture fixture = kind.on(gateway, RailFixture.SHORT_TIMEOUT_MS)) {
            String id = paid(fixture, "{}");
            fixture.simulator.next(fault);

            fixture.shop.refund(id, "{amount: 4000}").is(201);
            fixture.simulator.release();

            long refunded = settled(fixture, id).body().path("amount_refunded").asLong();
            assertThat(fixture.simulator.hasFaultsLeft()).isFalse();
            assertThat(fixture.balance())
                    .isEqualTo(fixture.simulator.taken())
                    .isEqualTo(RailFixture.AMOUNT - refunded)
                    .isIn(9000L, 5000L);
        }
    }

    @ParameterizedTest
    @MethodSource("holdFaults")
    void aCaptureAndAVoidOnAFaultyConnectionGetThroughOnce(RailFixture.Kind kind, Fault fault) {
        try (RailFixture fixture = kind.on(gateway, RailFixture.SHORT_TIMEOUT_MS)) {
            List<String> ids = List.of(paid(fixture, HOLD), paid(fixture, HOLD));
            fixture.simulator.next(fault, fault);

            concurrently(
                    2,
                    each -> (each == 0 ? fixture.shop.capture(ids.get(0), "{}") : fixture.shop.cancel(ids.get(1)))
                            .is(200));
            fixture.simulator.release();

            settled(fixture, ids.get(0)).is(200, "{status: 'captured'}");
            settled(fixture, ids.get(1)).is(200, "{status: 'canceled'}");
            assertThat(List.of(fixture.balance(), fixture.simulator.taken(), fixture.simulator.held()))
                    .containsExactly(RailFixture.AMOUNT, RailFixture.AMOUNT, 0L);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ISO8583", "STRIPE", "ONEPAY"})
    void answersOutOfOrderReachTheirOwnPayments(RailFixture.Kind kind) throws Exception {
        try (RailFixture fixture = kind.on(gateway, RailFixture.LONG_TIMEOUT_MS)) {
            fixture.simulator.next(Fault.LATE_ANSWER, Fault.DECLINE);
            Future<String> first = Testing.inBackground(fixture::pay);
            eventually(() -> assertThat(fixture.simulator.waiting()).isOne());

            String second = fixture.pay();
            fixture.simulator.release();

            settled(fixture, first.get()).is(200, "{status: 'captured'}");
            settled(fixture, second).is(200, "{status: 'failed'}");
        }
    }

    /** On a busy machine the short timeout can catch a payment that was meant to pass, so it is made again. */
    private static String paid(RailFixture fixture, String changes) {
        return Stream.generate(() -> settled(fixture, fixture.pay(changes, 1)))
                .limit(3)
                .filter(payment -> !payment.text("/status").equals("failed"))
                .findFirst()
                .orElseThrow()
                .id();
    }

    private static Response settled(RailFixture fixture, String id) {
        eventually(() -> {
            List<String> states = fixture.shop.get(id).each("/operations", "status");
            // Time is not advanced during a call, which would make the call overdue.
            if (!states.contains("sent") && !Set.of("succeeded", "failed").containsAll(states)) {
                fixture.letTimePass();
            }
            assertThat(states).isSubsetOf("succeeded", "failed");
        });
        return fixture.shop.get(id);
    }
}
