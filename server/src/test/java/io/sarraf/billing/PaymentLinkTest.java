package io.sarraf.billing;

import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import org.junit.jupiter.api.Test;

class PaymentLinkTest {
    private static final String LINKS = "/v1/payment-links";

    private final Shop shop = TestGateway.shared().newShop("{fees: {percent_bps: 100}}");

    @Test
    void eachPayerGetsAPaymentOfTheirOwnAndLookingMakesNone() {
        Response link = shop.api()
                .post(LINKS, "{amount: 5000, currency: 'MAD', description: 'Cooking class', metadata: {room: 2}}")
                .is(201, "{active: true}");
        HtmlPage page = HtmlPage.open(link.text("/url")).shows("50.00 MAD", "Cooking class");
        assertThat(shop.paymentIds()).isEmpty();

        page.submit("amount", "1").card(Shop.APPROVED).shows("Payment successful");
        page.submit().card(Shop.APPROVED).shows("Payment successful");

        assertThat(shop.paymentIds())
                .hasSize(2)
                .allSatisfy(id -> shop.get(id)
                        .is(200, "{amount: 5000, fee: 50, payment_link: ?, metadata: {room: 2}}", link.id()));
    }

    @Test
    void thePayerEntersAnAmountWithinItsBounds() {
        HtmlPage page = HtmlPage.open(shop.api()
                        .post(LINKS, "{currency: 'LYD', min_amount: 1000, max_amount: 50000}")
                        .text("/url"))
                .shows("From 1.000 LYD to 50.000 LYD");

        page.submit("amount", "0.999")
                .shows("too low or too high")
                .submit("amount", "1.2345")
                .shows("Enter an amount")
                .submit("amount", "١٢٫٣٤٥")
                .shows("Pay 12.345 LYD");

        shop.api().get(Shop.PAYMENTS).is(200, "{data: [{amount: 12345}]}");
    }

    @Test
    void aLinkThatIsSwitchedOffMakesNoPayment() {
        Response link = shop.api().post(LINKS, "{amount: 5000, currency: 'MAD'}");
        HtmlPage page = HtmlPage.open(link.text("/url"));

        shop.api()
                .send("PATCH", LINKS + "/" + link.id(), json("{active: false}"))
                .is(200, "{active: false}");

        page.submit().shows("This link is closed");
        assertThat(shop.paymentIds()).isEmpty();
        shop.api().get(LINKS).is(200, "{data: [{active: false}]}");
    }

    @Test
    void aLinkThatCouldNeverBePaidIsRefused() {
        shop.api()
                .post(LINKS, "{currency: 'MAD', min_amount: 5, max_amount: 4}")
                .isInvalid("max_amount");
        shop.api().post(LINKS, "{currency: 'MAD', amount: 5, min_amount: 4}").isInvalid("min_amount");
        shop.api()
                .post(LINKS, "{currency: 'MAD', webhook_url: 'https://127.0.0.2/'}")
                .isInvalid("webhook_url");
        shop.live().post(LINKS, "{currency: 'MAD'}").isError(400, "no_rail_available");
    }
}
