package io.sarraf.rail;

import static io.sarraf.testing.Testing.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.rail.simulator.RailFixture;
import io.sarraf.rail.simulator.RailSimulator;
import io.sarraf.testing.Fuzz;
import io.sarraf.testing.Response;
import io.sarraf.testing.TestGateway;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Garbles one answer of a rail, at any step of a sale or its refund. The ledger must still match the rail's records.
 */
class AnswerFuzzTest {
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

    @ParameterizedTest
    @EnumSource(names = {"BANK", "STRIPE", "ONEPAY"})
    void aGarbledAnswerLosesNoMoneyAndChargesNobodyTwice(RailFixture.Kind kind) {
        var tries = new AtomicInteger();
        var refundsGarbled = new AtomicInteger();
        Fuzz.run(28, dice -> dice, dice -> {
            try (RailFixture fixture = kind.on(gateway, RailFixture.LONG_TIMEOUT_MS)) {
                var untilGarbled = new AtomicInteger(tries.incrementAndGet() % 7);
                if (tries.get() % 5 == 0) {
                    fixture.simulator.next(RailSimulator.Fault.DECLINE);
                }
                fixture.simulator.answering(answer -> untilGarbled.getAndDecrement() == 0
                        ? Fuzz.mutate(answer, dice)
                        : answer.toString().getBytes(UTF_8));

                String id = fixture.pay();
                boolean paid = awaitMatchingBalances(fixture, id);
                if (paid && kind.refunds()) {
                    boolean stillToCome = untilGarbled.get() == 0;
                    fixture.shop.refund(id, "{amount: 4000}").is(201);
                    refundsGarbled.addAndGet(stillToCome ? 1 : 0);
                    awaitMatchingBalances(fixture, id);
                }

                assertThat(fixture.simulator.taken()).isIn(0L, RailFixture.AMOUNT, RailFixture.AMOUNT - 4000);
                // The simulator complains when our next request quotes a garbled id.
                fixture.simulator.complaints.clear();
                return Optional.of(id).filter(any -> paid);
            }
        });
        assertThat(refundsGarbled.get() > 0).isEqualTo(kind.refunds());
    }

    @ParameterizedTest
    @CsvSource({
        "ONEPAY, txnId",
        "ONEPAY, maskedPhone",
        "ONEPAY, dphReference",
        "ONEPAY, paymentId",
        "BANK, transfer_ref",
        "BANK, lypay_ref",
        "STRIPE, authorization_code"
    })
    void textThatTheDatabaseCannotStoreDoesNotStopAPayment(RailFixture.Kind kind, String field) {
        try (RailFixture fixture = kind.on(gateway, RailFixture.LONG_TIMEOUT_MS)) {
            var changed = new AtomicBoolean();
            fixture.simulator.answering(answer -> {
                String text = answer.toString()
                        .replace(
                                "\"" + field + "\":\"",
                                "\"" + field + "\":\"\\u0000\\ud83d"
                                        + UUID.randomUUID().toString().repeat(200));
                changed.compareAndSet(false, !text.equals(answer.toString()));
                return text.getBytes(UTF_8);
            });

            String id = fixture.pay();

            assertThat(awaitMatchingBalances(fixture, id)).isTrue();
            assertThat(changed).isTrue();
            fixture.shop.get(id).is(200, "{status: 'captured'}");
            assertThat(gateway.database.sql(
                            "select t::text from rail_notes t where merchant_id = ? union all select operations::text from payments where id = ?",
                            fixture.shop.id(),
                            id))
                    .isNotEmpty()
                    .noneMatch(row -> row.contains("u0000"));
            assertThat(fixture.shop
                            .reconcile("reference,amount,currency\n" + id + ",9,LYD", "")
                            .status())
                    .isEqualTo(201);
        }
    }

    private static boolean awaitMatchingBalances(RailFixture fixture, String id) {
        eventually(() -> {
            fixture.letTimePass();
            Response payment = fixture.shop.get(id);
            assertThat(payment.each("/operations", "status"))
                    .as(payment.http().body())
                    .isSubsetOf("succeeded", "failed");
            assertThat(fixture.balance()).as(payment.http().body()).isEqualTo(fixture.simulator.taken());
        });
        return fixture.simulator.taken() > 0;
    }
}
