package io.sarraf.payment;

import static io.sarraf.rail.OperationKind.AUTHORIZE;
import static io.sarraf.rail.OperationKind.CAPTURE;
import static io.sarraf.rail.OperationKind.REFUND;
import static io.sarraf.rail.OperationKind.RETURN;
import static io.sarraf.rail.OperationKind.REVERSAL;
import static io.sarraf.rail.OperationKind.SALE;
import static io.sarraf.rail.OperationKind.VOID;
import static io.sarraf.testing.FakeBank.Behaviour.ACT_THEN_WAIT;
import static io.sarraf.testing.FakeBank.Behaviour.DECLINE;
import static io.sarraf.testing.FakeBank.Behaviour.LOSE_ANSWER;
import static io.sarraf.testing.FakeBank.Behaviour.LOSE_REQUEST;
import static io.sarraf.testing.FakeBank.Behaviour.PENDING;
import static io.sarraf.testing.FakeBank.Behaviour.WAIT_THEN_ACT;
import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Tests with banks that are slow, silent or late. Each test ends by comparing the bank's records with the ledger. */
class RecoveryTest {
    private static final Duration PAST_THE_DEADLINE = Duration.ofSeconds(30);

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final FakeBank.Order order = gateway.bank.order();

    @AfterEach
    void theLedgerAuditIsClean() {
        order.release();
        gateway.assertAuditIsClean();
    }

    @Test
    void anApprovalAfterOurTimeoutLeavesItProcessingUntilAnInquirySettlesIt() {
        order.on(SALE, ACT_THEN_WAIT);

        String id = pay(FakeBankRail.INQUIRES)
                .is(201, "{status: 'processing', failure: null}")
                .id();

        shop.awaitPayment(id, "{status: 'captured'}");
        assertSettled(9000, "sale");
    }

    @Test
    void aRequestThatNeverArrivedFailsOnlyAfterAnInquiry() {
        order.on(SALE, LOSE_REQUEST);
        String id = pay(FakeBankRail.INQUIRES).is(201, "{status: 'processing'}").id();

        shop.advance(PAST_THE_DEADLINE);

        shop.awaitPayment(id, "{status: 'failed', failure: {code: 'rail_unavailable'}}");
        assertSettled(0, "sale");
    }

    @Test
    void anAdapterThatThrowsBeforeSendingGivesAClearFailure() {
        shop.pay(
                        "{currency: ?, reference: ?, description: ?}",
                        FakeBankRail.INQUIRES,
                        order.reference,
                        FakeBankRail.BREAK_ADAPTER)
                .is(201, "{status: 'failed', failure: {code: 'rail_unavailable'}}");
        assertSettled(0);
    }

    @Test
    void aRailThatDeduplicatesIsSentTheSameOperationAgainWithTheVaultsCardAndNoCvc() {
        order.on(SALE, LOSE_ANSWER);
        String id =
                pay(FakeBankRail.DEDUPLICATES).is(201, "{status: 'processing'}").id();

        shop.advance(PAST_THE_DEADLINE);

        shop.awaitPayment(id, "{status: 'captured'}");
        assertSettled(9000, "sale", "sale");
        assertThat(order.messages())
                .extracting(message -> message.path("number").asText() + "/"
                        + message.path("cvc").asText())
                .containsExactly(Shop.APPROVED + "/737", Shop.APPROVED + "/");
        assertThat(gateway.database.sql("select sealed_card is null from payments where id = ?", id))
                .containsExactly("t");
    }

    @Test
    void nothingIsSentAgainOnceTheRailMayHaveForgottenIt() {
        order.on(SALE, LOSE_ANSWER);
        String id = pay(FakeBankRail.DEDUPLICATES).id();

        shop.advance(Duration.ofHours(25));

        awaitOperator(id);
        shop.get(id).is(200, "{status: 'processing'}");
        assertThat(order.received()).containsExactly("sale");
    }

    @Test
    void aRailThatCanOnlyReverseIsSentReversalsUntilOneIsAcknowledged() {
        order.on(SALE, LOSE_ANSWER).on(REVERSAL, LOSE_REQUEST);
        String id = pay(FakeBankRail.REVERSES).is(201, "{status: 'processing'}").id();

        shop.advance(PAST_THE_DEADLINE);

        shop.awaitPayment(id, "{status: 'failed', failure: {code: 'rail_unavailable'}}");
        assertSettled(0, "sale", "reversal", "reversal");
    }

    @Test
    void whatNoRailCallCanSettleGoesToTheOperatorAndNeverExpires() {
        order.on(SALE, LOSE_ANSWER);
        String id = pay(FakeBankRail.CAN_DO_NOTHING).id();

        awaitOperator(id);
        shop.advance(Duration.ofDays(30));

        shop.cancel(id).isError(409, "invalid_state");
        shop.get(id).is(200, "{status: 'processing', operations: [{status: 'unknown'}]}");
        assertThat(order.received()).containsExactly("sale");
    }

    @Test
    void successAfterThePaymentHasFailedIsPostedReturnedAndAnnounced() {
        String id = failThenSucceed(SALE, "{}");

        eventually(() -> assertThat(shop.history(id)).endsWith("payment.failed", "payment.late_success_reversed"));
        shop.get(id)
                .is(
                        200,
                        "{status: 'failed', amount_captured: 0, operations: [{status: 'succeeded_late'}, {kind: 'return', status: 'succeeded'}]}");
        shop.api()
                .get("/v1/ledger/entries")
                .is(200, "{data: [{debit: 'suspense', amount: 9000}, {credit: 'suspense', amount: 9000}]}");
        assertSettled(0, "sale", "return");
    }

    @Test
    void aHoldThatArrivesLateIsVoided() {
        String id = failThenSucceed(AUTHORIZE, "{capture_method: 'manual'}");

        eventually(() -> assertThat(shop.history(id)).endsWith("payment.failed", "payment.late_success_reversed"));
        assertSettled(0, "authorize", "void");
    }

    @Test
    void lateMoneyThatCannotBeReturnedWaitsInSuspense() {
        order.on(RETURN, DECLINE);
        String id = failThenSucceed(SALE, "{}");

        awaitOperator(id);
        shop.api()
                .get("/v1/ledger/entries")
                .is(200, "{data: [{kind: 'late_money', credit: 'suspense', amount: 9000}]}");
        shop.api().get("/v1/balance").is(200, "{data: []}");
        assertThat(order.taken()).isEqualTo(9000);
    }

    @Test
    void aCallbackThatBeatsTheBanksOwnAnswerMakesOneChange() throws Exception {
        order.on(SALE, ACT_THEN_WAIT);
        Future<Response> sale = Testing.inBackground(
                () -> shop.api().idempotent("k").post(Shop.PAYMENTS, request(FakeBankRail.INQUIRES)));
        order.awaitReceived("sale");

        concurrently(5, i -> callBack(new Outcome.Approved("callback")));
        order.release();

        String id = sale.get().is(201, "{status: 'captured'}").id();
        assertThat(shop.api()
                        .idempotent("k")
                        .post(Shop.PAYMENTS, request(FakeBankRail.INQUIRES))
                        .body())
                .isEqualTo(sale.get().body());
        assertThat(shop.history(id)).containsOnlyOnce("payment.completed");
        assertSettled(9000, "sale");
    }

    @Test
    void aStaleDeclineDoesNotUndoAPayment() {
        String id = pay(FakeBankRail.INQUIRES).id();

        callBack(new Outcome.Declined(new Failure(FailureCode.BANK_DECLINED, "05")));

        shop.get(id).is(200, "{status: 'captured', events: [{}]}");
    }

    @Test
    void cancelWhileTheBankIsDecidingIsRefusedAndThePaymentGoesThrough() throws Exception {
        order.on(SALE, WAIT_THEN_ACT);
        Future<Response> sale = Testing.inBackground(() -> pay(FakeBankRail.INQUIRES));
        order.awaitReceived("sale");

        shop.cancel(shop.paymentIds().getFirst()).isError(409, "invalid_state");
        order.release();

        sale.get().is(201, "{status: 'captured'}");
        assertSettled(9000, "sale");
    }

    @Test
    void anUnknownCaptureBlocksCancelAndExpiry() {
        order.on(CAPTURE, LOSE_ANSWER);
        String id = hold();

        shop.capture(id, "{}").is(200, "{status: 'authorized', capture_pending: true}");
        shop.cancel(id).isError(409, "capture_in_progress");
        shop.capture(id, "{}").isError(409, "capture_in_progress");
        shop.advance(Duration.ofDays(8));

        shop.awaitPayment(id, "{status: 'captured', capture_pending: false}");
        assertSettled(9000, "authorize", "capture");
    }

    @Test
    void aDeclinedCaptureKeepsTheHold() {
        order.on(CAPTURE, DECLINE);
        String id = hold();

        shop.capture(id, "{}").is(200, "{status: 'authorized', failure: {code: 'bank_declined'}}");
        shop.capture(id, "{}").is(200, "{status: 'captured', failure: null}");

        assertThat(shop.history(id))
                .containsExactly("payment.authorized", "payment.capture_failed", "payment.completed");
        assertSettled(9000, "authorize", "capture", "capture");
    }

    @Test
    void theTimerDoesNotTakeMoreThanTheMerchantLastAskedFor() {
        order.on(CAPTURE, DECLINE);
        String id = shop.api()
                .post(Shop.PAYMENTS, request(FakeBankRail.INQUIRES).put("capture_after_seconds", 3600))
                .id();

        shop.capture(id, "{amount: 3000}").is(200, "{status: 'authorized', capture_at: null}");
        shop.advance(Duration.ofDays(8));

        shop.awaitPayment(id, "{status: 'expired', operations: [{}, {}, {kind: 'void', status: 'succeeded'}]}");
        assertSettled(0, "authorize", "capture", "void");
    }

    @Test
    void anAnswerThatCouldNotBeCommittedIsKeptUntilItCanBe() throws Exception {
        try (var own = new TestGateway(List.of())) {
            Shop merchant = own.newShop();
            FakeBank.Order held = own.bank.order().on(SALE, ACT_THEN_WAIT);
            Future<Response> sale = Testing.inBackground(
                    () -> merchant.pay("{currency: ?, reference: ?}", FakeBankRail.CAN_DO_NOTHING, held.reference));
            held.awaitReceived("sale");

            own.database.sql("revoke insert on ledger_entries from sarraf");
            held.release();
            String id = sale.get().is(201, "{status: 'processing'}").id();
            own.database.sql("grant insert on ledger_entries to sarraf");

            merchant.awaitPayment(id, "{status: 'captured'}");
        }
    }

    @Test
    void captureAndCancelAtOnceLetOnlyOneReachTheBank() {
        String id = hold();

        List<Response> answers = concurrently(10, i -> i % 2 == 0 ? shop.capture(id, "{}") : shop.cancel(id));

        assertThat(answers).filteredOn(answer -> answer.status() == 200).hasSize(1);
        boolean captured = shop.get(id).text("/status").equals("captured");
        assertSettled(captured ? 9000 : 0, "authorize", captured ? "capture" : "void");
    }

    @Test
    void aVoidThatDidNotGetThroughIsTriedAgain() {
        order.on(VOID, LOSE_REQUEST);
        String id = hold();

        shop.cancel(id).is(200, "{status: 'canceled'}");
        shop.advance(PAST_THE_DEADLINE);

        shop.awaitPayment(
                id, "{operations: [{}, {kind: 'void', status: 'failed'}, {kind: 'void', status: 'succeeded'}]}");
        assertSettled(0, "authorize", "void", "void");
    }

    @Test
    void ofTwoRefundsOf5000On9000OneReachesTheBank() {
        String id = pay(FakeBankRail.INQUIRES).id();

        assertThat(concurrently(2, i -> shop.refund(id, "{amount: 5000}").status()))
                .containsExactlyInAnyOrder(201, 409);

        assertSettled(4000, "sale", "refund");
    }

    @Test
    void aPendingRefundIsReservedAndFreedWhenItFails() {
        order.on(REFUND, PENDING);
        String id = pay(FakeBankRail.INQUIRES).id();

        String refund =
                shop.refund(id, "{amount: 5000}").is(201, "{status: 'pending'}").id();
        shop.refund(id, "{amount: 5000}").isError(409, "amount_too_high");
        shop.assertBalance(9000, 4000);
        callBack(new Outcome.Declined(new Failure(FailureCode.ACCOUNT_BLOCKED, "62")));

        shop.api()
                .get("/v1/events?type=refund.failed")
                .is(200, "{data: [{data: {id: ?, payment_id: ?, status: 'failed'}}]}", refund, id);
        shop.assertBalance(9000, 9000);
        shop.refund(id, "{amount: 5000}").is(201, "{status: 'succeeded'}");
        assertSettled(4000, "sale", "refund", "refund");
    }

    @Test
    void anUnknownRefundStaysPendingUntilAnInquirySettlesIt() {
        order.on(REFUND, LOSE_ANSWER);
        String id = pay(FakeBankRail.INQUIRES).id();

        shop.refund(id, "{}").is(201, "{status: 'pending'}");
        shop.refund(id, "{}").isError(409, "amount_too_high");
        shop.advance(PAST_THE_DEADLINE);

        shop.awaitPayment(id, "{status: 'refunded'}");
        assertSettled(0, "sale", "refund");
    }

    @Test
    void aRailThatCannotRefundSaysSo() {
        shop.refund(pay(FakeBankRail.CAN_DO_NOTHING).id(), "{}").isError(409, "refund_not_supported");
    }

    /** The request is delayed for so long that an inquiry finds nothing. Then it arrives. */
    private String failThenSucceed(OperationKind kind, String changes) {
        order.on(kind, WAIT_THEN_ACT);
        String id = shop.api()
                .post(Shop.PAYMENTS, request(FakeBankRail.INQUIRES).<JsonNode>setAll(json(changes)))
                .is(201, "{status: 'processing'}")
                .id();
        shop.advance(PAST_THE_DEADLINE);
        shop.awaitPayment(id, "{status: 'failed'}");
        order.release();
        return id;
    }

    private Payment callBack(Outcome outcome) {
        return gateway.node
                .services()
                .payments()
                .recordOutcome(
                        new Tenant(shop.id(), Mode.TEST),
                        order.messages().getLast().path("id").asText(),
                        outcome);
    }

    private ObjectNode request(String rail) {
        return Shop.payment(Shop.APPROVED, "{currency: ?, reference: ?}", rail, order.reference);
    }

    private Response pay(String rail) {
        return shop.api().post(Shop.PAYMENTS, request(rail));
    }

    private String hold() {
        return shop.api()
                .post(Shop.PAYMENTS, request(FakeBankRail.INQUIRES).put("capture_method", "manual"))
                .is(201)
                .id();
    }

    private void awaitOperator(String id) {
        eventually(() -> assertThat(gateway.database.sql("select needs_operator from payments where id = ?", id))
                .containsExactly("t"));
    }

    private void assertSettled(long taken, String... received) {
        assertThat(order.received()).containsExactly(received);
        assertThat(order.taken()).isEqualTo(taken);
        assertThat(shop.api().get("/v1/balance").each("/data", "amount").stream()
                        .mapToLong(Long::parseLong)
                        .sum())
                .isEqualTo(taken);
    }
}
