package io.sarraf.web.compat;

import static io.sarraf.testing.Testing.json;
import static io.sarraf.web.compat.CompatibleCallers.CARD;
import static io.sarraf.web.compat.CompatibleCallers.callerFor;
import static io.sarraf.web.compat.CompatibleCallers.finrelay;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Api;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A suspension and unique references hold in every compatible API. */
class MerchantSettingsTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop("{unique_references: true}");

    /** Each API's request for a new payment. Its placeholder takes the order's reference. */
    enum Request {
        PAYMENT_API(
                "/payment-api/api/v1/payments/sale",
                "{amount: 9000, currency: 'USD', order_id: ?, card: " + CARD + "}"),
        ACCELEBIT(
                "/accelebit/v1/payments",
                "{amount: '55.00', currency: 'EUR', customerId: 'c1', merchantRef: ?, card: " + CARD + "}"),
        EVONET(
                "/evonet/payment",
                "{merchantTransInfo: {merchantTransID: ?}, transAmount: {currency: 'HKD', value: '100'}, paymentMethod: {type: 'card', card: {cardInfo: {cardNumber: '4761360072118507', expiryDate: '0540'}}}}"),
        FINRELAY(
                "/finrelay/api/transactions/payment",
                "{terminal_id: 'TERM001', reference: ?, currency: 'EUR', amount: 9000, method: 'OPEN_BANKING'}"),
        OPENWAVE(
                "/openwave/api/v1/payments/sessions",
                "{amount: 50000, currency: 'LYD', destination: {type: 'alias', value: 'mtellesy'}, reference: ?}"),
        PAYNOW(
                "/paynow/wallet-service/wallet/payment-integration/web-payment/initiate",
                "{orderId: ?, amountMinor: 1000, currency: 'LYD'}"),
        WAVY(
                "/wavy/api/create-payment",
                "{amount: 5000, title: 'Books', callback_url: 'https://shop.example/', metadata: {order_id: ?}}");

        private final String path;
        private final String body;

        Request(String path, String body) {
            this.path = path;
            this.body = body;
        }
    }

    @BeforeEach
    void prepare() {
        gateway.admin
                .send(
                        "PUT",
                        "/admin/v1/merchants/" + shop.id() + "/accounts",
                        json("{test: [{bank: 'andalus', iban: 'LY81027001000000099900001', currency: 'LYD'}]}"))
                .is(200);
        callerFor(shop)
                .idempotent("c")
                .post("/compat/accelebit/v1/customers", "{externalId: 'c1', email: 'payer@shop.example'}");
    }

    @ParameterizedTest
    @EnumSource
    void aSuspendedMerchantIsRefused(Request request) {
        send(request, "order-1");
        assertThat(shop.paymentIds()).hasSize(1);

        shop.change(gateway.admin, "{status: 'suspended'}").is(200);

        assertThat(send(request, "order-2").is(403).http().body()).contains("has suspended this merchant");
        assertThat(shop.paymentIds()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void anOrderThatWasPaidThroughAnotherApiIsRefused(Request request) {
        shop.pay("{reference: 'order-1'}").is(201, "{status: 'captured'}");

        assertThat(send(request, "order-1").http().body())
                .contains("Another payment with this reference has been paid");
        assertThat(shop.paymentIds()).hasSize(1);
    }

    private Response send(Request request, String reference) {
        Api caller = switch (request) {
            case FINRELAY -> finrelay(shop);
            case EVONET -> callerFor(shop).with("Authorization", shop.api().key());
            default -> callerFor(shop);
        };
        return caller.idempotent(reference).post("/compat" + request.path, request.body, reference);
    }
}
