package io.sarraf.web.compat;

import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.testing.Api;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.WebhookReceiver;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WavyTest {
    private final Shop shop = TestGateway.shared().newShop();

    @Test
    void aPaymentInNairaIsPaidSplitAndSendsWebhooks() {
        String vendor = shop.api()
                .post("/v1/vendors", "{name: 'Vendor', share_bps: 8000}")
                .id();
        try (var receiver = new WebhookReceiver()) {
            String secret = shop.listen(receiver, "wavy");
            Response made = create(
                            shop.api().idempotent("order-INV-1001"),
                            "{vendor_id: ?, customer_email: 'buyer@example.com'}",
                            vendor)
                    .is(200);
            create(
                            shop.api().idempotent("order-INV-1001"),
                            "{vendor_id: ?, customer_email: 'buyer@example.com'}",
                            vendor)
                    .is(200, made.http().body());
            String id = made.text("/payment_id");
            assertThat(made.text("/payment_link")).isEqualTo(made.text("/checkout_url"));

            HtmlPage receipt = HtmlPage.checkout(made)
                    .shows("5,000.00", "Pro Plan Renewal")
                    .card("4000000000003220")
                    .code("123456");

            assertThat(receipt.href("Return to"))
                    .isEqualTo("https://merchant.example/callback?payment_id=" + id + "&reference="
                            + made.text("/reference") + "&status=success");
            receiver.awaitDelivery("{event: 'payment.processing', payment_id: ?}", id);
            WebhookReceiver.Delivery paid = receiver.awaitDelivery(
                    "{event: 'payment.success', payment_id: ?, amount: 5000, reference: ?, customer_email: 'buyer@example.com', metadata: {order_id: 'INV-1001'}}",
                    id,
                    made.text("/reference"));
            assertThat(paid.header("X-Wavy-Signature")).isEqualTo(paid.plainSignature(secret));
            shop.get(id)
                    .is(
                            200,
                            "{amount: 500000, currency: 'NGN', reference: 'INV-1001', splits: [{amount_captured: 400000}]}");
        }
    }

    @Test
    void anExpiredPaymentIsReportedAsFailed() {
        try (var receiver = new WebhookReceiver()) {
            shop.listen(receiver, "wavy");
            shop.pay().is(201);
            create(shop.api(), "{amount: 99.5}").is(200);

            shop.advance(Duration.ofHours(2));

            receiver.awaitDelivery("{event: 'payment.failed', amount: 99.5}");
            assertThat(receiver.deliveries)
                    .as("nothing of the payment in dirhams")
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{amount: 0}",
                "{amount: -5}",
                "{amount: 1.005}",
                "{amount: 1e99}",
                "{amount: 'many'}",
                "{title: null}",
                "{callback_url: 'javascript:x'}",
                "{vendor_id: 'optional'}",
                "{currency: 'USD'}"
            })
    void aBadRequestSaysWhy(String change) {
        assertThat(create(shop.api(), change).is(400).text("/message")).isNotBlank();
        assertThat(shop.paymentIds()).isEmpty();
    }

    @Test
    void onlyTheSecretKeyWorks() {
        create(
                        TestGateway.shared()
                                .api(shop.credentials().path("publishable_key").asText()),
                        "{}")
                .is(401);
    }

    private static Response create(Api api, String changes, Object... values) {
        return api.post("/compat/wavy/api/create-payment", json("""
            {amount: 5000, title: 'Pro Plan Renewal', description: 'Invoice INV-1001', callback_url: 'https://merchant.example/callback',
             metadata: {order_id: 'INV-1001', customer_id: 'cus_9292', plan: 'pro'}}""").<JsonNode>setAll(json(changes, values)));
    }
}
