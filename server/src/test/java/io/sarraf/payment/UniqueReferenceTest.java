package io.sarraf.payment;

import static io.sarraf.testing.Testing.concurrently;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.app.Node;
import io.sarraf.rail.OperationKind;
import io.sarraf.testing.Api;
import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class UniqueReferenceTest {
    private static final String REFUSED = "reference_already_paid";
    private static final String ORDER = "{reference: 'order-1'}";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop("{unique_references: true}");

    @AfterEach
    void theAuditIsClean() {
        gateway.assertAuditIsClean(shop);
    }

    @Test
    void ofManyPaymentsAtOnceOnTwoNodesOneReachesTheBank() {
        FakeBank.Order order = gateway.bank.order();
        JsonNode body =
                Shop.payment(Shop.APPROVED, "{currency: ?, reference: ?}", FakeBankRail.INQUIRES, order.reference);

        try (Node second = gateway.anotherNode()) {
            List<Api> nodes =
                    List.of(shop.api(), new Api(second.baseUrl(), shop.api().key()));
            assertThat(concurrently(12, each -> nodes.get(each % 2).post(Shop.PAYMENTS, body)))
                    .filteredOn(answer -> answer.status() != 201)
                    .hasSize(11)
                    .allSatisfy(answer -> answer.isError(409, REFUSED));
        }
        assertThat(order.received()).containsExactly("sale");
    }

    @Test
    void theSecondOfTwoOpenCheckoutsIsRefused() {
        HtmlPage first = HtmlPage.checkout(shop.checkout(ORDER));
        Response second = shop.checkout(ORDER);
        HtmlPage form = HtmlPage.checkout(second);

        first.card(Shop.APPROVED).shows("Payment successful");

        assertThat(form.card(Shop.APPROVED)
                        .shows("This order is already paid")
                        .response()
                        .statusCode())
                .isEqualTo(409);
        assertThat(form.reload().text()).doesNotContain("Cancel payment", "Time left");
        shop.get(second.id()).is(200, "{status: 'pending', operations: []}");
        shop.pay("{reference: 'order-1', payment_method: null}").isError(409, REFUSED);
    }

    @Test
    void anAttemptThatWaitsForThePayerKeepsTheReferenceUntilItEnds() {
        Response waiting = shop.checkout("{reference: 'order-1', currency: 'LYD', payment_method: {type: 'qr_code'}}");
        HtmlPage other = HtmlPage.checkout(shop.checkout(ORDER)).shows("being paid on another page");
        shop.pay(ORDER).isError(409, REFUSED);

        shop.cancel(waiting.id()).is(200);

        other.reload().card(Shop.APPROVED).shows("Payment successful");
    }

    @Test
    void anUnknownOutcomeKeepsTheReference() {
        FakeBank.Order order = gateway.bank.order().on(OperationKind.SALE, FakeBank.Behaviour.LOSE_ANSWER);
        shop.pay("{currency: ?, reference: ?}", FakeBankRail.CAN_DO_NOTHING, order.reference)
                .is(201, "{status: 'processing'}");

        shop.pay("{reference: ?}", order.reference).isError(409, REFUSED);
    }

    @Test
    void aDeclineOrAReleasedHoldFreesTheReferenceAndARefundDoesNot() {
        shop.api().post(Shop.PAYMENTS, Shop.payment("4000000000009995", ORDER)).is(201, "{status: 'failed'}");
        String hold = shop.pay("{reference: 'order-1', capture_method: 'manual'}")
                .is(201)
                .id();
        shop.pay(ORDER).isError(409, REFUSED);
        shop.cancel(hold).is(200);

        shop.refund(shop.pay(ORDER).is(201).id(), "{}").is(201);

        shop.pay(ORDER).isError(409, REFUSED);
    }

    @Test
    void aRepeatUnderItsKeyIsReplayedAndOtherMerchantsAreNotAffected() {
        Api keyed = shop.api().idempotent("order-1");
        String id =
                keyed.post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, ORDER)).id();
        keyed.post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, ORDER)).is(201, "{id: ?}", id);

        gateway.newShop("{unique_references: true}").pay(ORDER).is(201);
        Shop byDefault = gateway.newShop();
        byDefault.pay(ORDER).is(201);
        byDefault.pay(ORDER).is(201, "{status: 'captured'}");
    }

    @Test
    void aLinkWithAReferenceIsPaidOnce() {
        HtmlPage link = HtmlPage.open(shop.api()
                .post("/v1/payment-links", "{amount: 5000, currency: 'MAD', reference: 'invoice-1'}")
                .is(201)
                .text("/url"));
        link.submit().card(Shop.APPROVED).shows("Payment successful");

        link.submit().shows("This order is already paid");
    }
}
