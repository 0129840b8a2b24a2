package io.sarraf.customer;

import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SavedCardTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final String customer = shop.api()
            .post("/v1/customers", "{email: 'Payer@example.com', phone: '00218 91-234 5678'}")
            .is(201, "{phone: '+218912345678'}")
            .id();
    private final String cards = "/v1/customers/" + customer + "/payment-methods";

    @Test
    void aCardIsSavedDuringAPaymentOnlyIfItSucceeds() {
        shop.api()
                .post(
                        Shop.PAYMENTS,
                        Shop.payment("4000000000009995", "{customer: ?, save_payment_method: true}", customer))
                .is(201, "{status: 'failed', payment_method: {id: null}}");
        Response challenged = shop.api()
                .post(
                        Shop.PAYMENTS,
                        Shop.payment("4000000000003220", "{customer: ?, save_payment_method: true}", customer));
        shop.api().get(cards).is(200, "{data: []}");

        String card = shop.complete(challenged.id(), "approve").text("/payment_method/id");

        shop.api().get(cards).is(200, "{data: [{id: ?, customer: ?, card: {last4: '3220'}}]}", card, customer);
        shop.api()
                .get(Shop.PAYMENTS + "?customer=" + customer)
                .is(200, "{data: [{customer_email: 'Payer@example.com'}, {}]}");
        shop.refund(challenged.id(), "{}").is(201);
    }

    @Test
    void theCheckoutSaysThatItWillSaveAndSavesOnlyTheCardThatPaid() {
        HtmlPage.checkout(shop.checkout("{customer: ?, save_payment_method: true}", customer))
                .shows("will keep this card")
                .card("4000000000000002")
                .card("5555555555554444");

        shop.api().get(cards).is(200, "{data: [{card: {last4: '4444'}}]}");
    }

    @Test
    void aTokenIsVerifiedForNothingAndADeclineSavesNothing() {
        shop.api().post(cards, "{token: ?}", shop.token("4000000000000002")).isError(402, "bank_declined");
        String token = shop.token(Shop.APPROVED);

        Response saved =
                shop.api().idempotent("k").post(cards, "{token: ?}", token).is(201, "{status: 'active'}");

        assertThat(shop.api().idempotent("k").post(cards, "{token: ?}", token).body())
                .isEqualTo(saved.body());
        shop.api().get(cards).is(200, "{data: [?]}", saved.body());
        shop.get(saved.id().replace("pm_", "pay_")).is(404);
        shop.api().get("/v1/events").is(200, "{data: []}");
        shop.assertNoMoneyMoved();
    }

    @Test
    void aVerificationThatGetsNoAnswerIsSavedOnceItIsSettled() {
        String card = shop.api()
                .post(cards, "{token: ?}", shop.token("4000000000006801"))
                .is(202, "{status: 'pending'}")
                .id();

        eventually(() -> shop.api().get("/v1/payment-methods/" + card).is(200, "{status: 'active'}"));
    }

    @Test
    void theRailReceivesTheOffSessionTypeAndTheFirstPaymentsReference() {
        FakeBank.Order order = gateway.bank.order();
        Response first = shop.pay(
                        "{currency: ?, reference: ?, save_payment_method: true}",
                        FakeBankRail.INQUIRES,
                        order.reference)
                .is(201, "{customer: null}");
        String again = "{currency: ?, reference: ?, payment_method: null, payment_method_id: ?, ";
        String card = first.text("/payment_method/id");

        shop.pay(again + "cvc: '999'}", FakeBankRail.INQUIRES, order.reference, card)
                .is(201, "{status: 'captured', payment_method: {id: ?}}", card);
        shop.pay(
                        again + "off_session: true, off_session_type: 'card_on_file'}",
                        FakeBankRail.INQUIRES,
                        order.reference,
                        card)
                .is(201, "{off_session_type: 'card_on_file'}");

        Response.assertContains(
                json("{heard: ?}", order.messages()),
                json(
                        """
                {heard: [{intent: {starts_series: true}}, {number: ?, cvc: '999', intent: {off_session: null}},
                         {number: ?, cvc: '', intent: {off_session: {kind: 'card_on_file', first_reference: ?}}}]}""",
                        Shop.APPROVED,
                        Shop.APPROVED,
                        "network_" + order.messages().getFirst().path("id").asText()));
    }

    @Test
    void aOneClickPaymentMayBeChallengedAndAnOffSessionOneNever() {
        String card = shop.save("4000000000003220");
        shop.api().send("PATCH", "/v1/risk/settings", json("{challenge_above: -1}"));

        shop.pay("{payment_method: null, payment_method_id: ?}", card).is(201, "{status: 'requires_action'}");
        shop.pay("{payment_method: null, payment_method_id: ?, off_session: true}", card)
                .is(201, "{status: 'captured', off_session_type: 'unscheduled'}");
    }

    @Test
    void deletingACardOrItsCustomerErasesTheNumber() {
        List<String> saved = Stream.generate(() -> shop.api()
                        .post(cards, "{token: ?}", shop.token(Shop.APPROVED))
                        .id())
                .limit(2)
                .toList();
        String other = "/v1/customers/" + shop.api().post("/v1/customers").id();

        shop.api()
                .send("DELETE", other + "/payment-methods/" + saved.getFirst(), new byte[0])
                .is(404);
        shop.api().send("DELETE", cards + "/" + saved.getFirst(), new byte[0]).is(200);
        shop.pay("{payment_method: null, payment_method_id: ?}", saved.getFirst())
                .is(404, "{error: {param: 'payment_method_id'}}");
        Response waiting = shop.api()
                .post(
                        Shop.PAYMENTS,
                        Shop.payment("4000000000003220", "{customer: ?, save_payment_method: true}", customer));
        shop.api().send("DELETE", "/v1/customers/" + customer, new byte[0]).is(200);
        shop.complete(waiting.id(), "approve").is(200, "{status: 'captured'}");

        assertThat(gateway.database.sql(
                        "select id from saved_cards where merchant_id = ? union all select id from payments where merchant_id = ? and sealed_card is not null",
                        shop.id(),
                        shop.id()))
                .isEmpty();
    }

    @Test
    void savingCanBeSwitchedOff() {
        String card = shop.save(Shop.APPROVED);
        gateway.admin
                .send("PATCH", "/admin/v1/merchants/" + shop.id(), json("{save_cards: false}"))
                .is(200, "{save_cards: false}");

        shop.pay("{save_payment_method: true}").isError(403, "saving_disabled");
        shop.api().post(cards, "{token: ?}", shop.token(Shop.APPROVED)).isError(403, "saving_disabled");
        assertThat(HtmlPage.open(shop.api()
                                .post("/v1/mandates", "{amount: 1, currency: 'LYD', interval: 'day'}")
                                .text("/consent_url"))
                        .shows("Bank or wallet")
                        .text())
                .doesNotContain("Card");
        shop.pay("{payment_method: null, payment_method_id: ?}", card).is(201, "{status: 'captured'}");
    }

    @Test
    void fieldsThatDoNotGoTogetherAreRefused() {
        String card =
                shop.api().post(cards, "{token: ?}", shop.token(Shop.APPROVED)).id();

        shop.pay("{payment_method_id: ?}", card).isInvalid("payment_method");
        shop.pay(
                        "{payment_method: null, payment_method_id: ?, customer: ?}",
                        card,
                        shop.api().post("/v1/customers").id())
                .isInvalid("payment_method_id");
        shop.pay("{off_session: true}").isInvalid("off_session");
        shop.pay("{cvc: '123'}").isInvalid("cvc");
        shop.pay("{payment_method: {type: 'qr_code'}, save_payment_method: true}")
                .isInvalid("save_payment_method");
        shop.pay("{customer: 'cus_none'}").is(404, "{error: {param: 'customer'}}");
        gateway.newShop()
                .pay("{payment_method: null, payment_method_id: ?}", card)
                .is(404);
    }

    @Test
    void aCustomerCanBeChangedAndFoundByEmail() {
        shop.api().post("/v1/customers", "{email: 'other@example.com'}");

        shop.api()
                .send("PATCH", "/v1/customers/" + customer, json("{name: 'Payer', metadata: {tier: 2}}"))
                .is(200);

        shop.api()
                .get("/v1/customers?email=payer@EXAMPLE.com")
                .is(200, "{data: [{name: 'Payer', phone: '+218912345678', metadata: {tier: 2}}]}");
    }
}
