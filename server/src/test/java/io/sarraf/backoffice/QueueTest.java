package io.sarraf.backoffice;

import static io.sarraf.testing.Testing.concurrently;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.rail.OperationKind;
import io.sarraf.rail.simulator.FakeOnePay;
import io.sarraf.rail.simulator.RailFixture;
import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueueTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    @AfterEach
    void theAuditIsClean() {
        gateway.assertAuditIsClean(shop);
    }

    @ParameterizedTest
    @CsvSource({"succeeded, captured, payment.completed", "failed, failed, payment.failed"})
    void anOutcomeThatNoRailCanTellIsResolvedOnceWithItsReason(String outcome, String status, String event) {
        FakeBank.Order order = gateway.bank.order().on(OperationKind.SALE, FakeBank.Behaviour.LOSE_ANSWER);
        String id = shop.pay("{currency: ?, reference: ?}", FakeBankRail.CAN_DO_NOTHING, order.reference)
                .is(201, "{status: 'processing'}")
                .id();
        assertThat(gateway.admin.get("/admin/v1/queue?limit=100").each("/data", "id"))
                .contains(id);
        String subject =
                shop.get(id).is(200, "{troubles: [{kind: 'outcome_unknown'}]}").text("/troubles/0/subject");
        resolve(id, subject, "settled", "Why").isInvalid("outcome");
        resolve(id, subject, "kept", "Why").isInvalid("outcome");
        resolve(id, subject, outcome, " ").isInvalid("reason");

        assertThat(concurrently(2, twice -> resolve(id, subject, outcome, "The bank's desk confirmed it.")))
                .extracting(Response::status)
                .containsExactlyInAnyOrder(200, 409);

        assertThat(shop.get(id)
                        .is(
                                200,
                                "{status: ?, troubles: [], resolutions: [{reason: ?}]}",
                                status,
                                "The bank's desk confirmed it.")
                        .text("/resolutions/0/by"))
                .startsWith("admin key");
        assertThat(shop.history(id)).endsWith(event);
        assertThat(gateway.admin.get("/admin/v1/queue?limit=100").each("/data", "id"))
                .doesNotContain(id);
        assertThat(order.received()).containsExactly("sale");
        assertThat(gateway.admin
                        .get("/admin/v1/activity?merchant_id=" + shop.id())
                        .each("/data", "result"))
                .contains("done", "invalid_state", "invalid_parameter");
    }

    @Test
    void lateMoneyThatWasReturnedByHandLeavesSuspense() {
        String id = lateMoney("{}");

        resolve(id, shop.get(id).text("/troubles/0/subject"), "settled", "Sent back by transfer.")
                .is(200, "{status: 'canceled', flagged: false}");

        shop.api().get("/v1/ledger/entries").is(200, "{data: [{debit: 'suspense'}, {credit: 'suspense'}]}");
        assertThat(shop.history(id)).endsWith("payment.late_success_reversed");
    }

    @Test
    void lateMoneyThatIsKeptWaitsInSuspenseForAnAdjustment() {
        String id = lateMoney("{settles_to: 'operator'}");

        resolve(id, shop.get(id).text("/troubles/0/subject"), "kept", "The shop sent the goods.")
                .is(200, "{flagged: false, troubles: []}");

        shop.funds(gateway.admin).is(200, "{data: [{totals: {suspense: 9000, owed: 0}}]}");
        shop.adjust(gateway.admin, "{currency: 'LYD', amount: 9000, against: 'suspense'}")
                .is(201);
        shop.payOut(gateway.admin, "LYD").is(201, "{amount: 9000}");
    }

    @Test
    void lateMoneyThatIsOwedToThePayerIsNotPaidOut() {
        String id = lateMoney("{settles_to: 'operator'}");
        shop.adjust(gateway.admin, "{currency: 'LYD', amount: 9000, against: 'suspense'}")
                .is(201);

        shop.payOut(gateway.admin, "LYD").isError(409, "nothing_to_pay");

        resolve(id, shop.get(id).text("/troubles/0/subject"), "kept", "The shop sent the goods.")
                .is(200);
        shop.batch(gateway.admin, "LYD").is(201, "{amount: 9000}");
    }

    @Test
    void lateMoneyThatTheRailPaidToTheMerchantIsNeverTheOperatorsToPayOut() {
        String id = lateMoney("{settles_to: 'merchant'}");

        resolve(id, shop.get(id).text("/troubles/0/subject"), "kept", "The shop sent the goods.")
                .is(200);

        shop.funds(gateway.admin).is(200, "{data: [{totals: {suspense: 0, direct: 9000}}]}");
        shop.assertBalance(9000, 0);
    }

    /** A canceled payment that was paid all the same, on a rail that cannot give money back. */
    private String lateMoney(String railSettings) {
        try (var onePay = new FakeOnePay()) {
            RailFixture.add(gateway, shop, "onepay", onePay.config(RailFixture.LONG_TIMEOUT_MS), railSettings);
            String id = shop.cancel(shop.checkout("{currency: 'LYD', payment_method: {type: 'qr_code'}}")
                            .id())
                    .id();
            onePay.scan();
            shop.advance(Duration.ofSeconds(5));
            shop.awaitPayment(id, "{troubles: [{kind: 'not_undone'}]}");
            return id;
        }
    }

    private Response resolve(String id, String subject, String outcome, String reason) {
        return gateway.admin.post(
                "/admin/v1/merchants/" + shop.id() + "/payments/" + id + "/resolve",
                "{subject: ?, outcome: ?, reason: ?}",
                subject,
                outcome,
                reason);
    }
}
