package io.sarraf.web.checkout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import io.sarraf.testing.Browser;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** {@code sarraf.js} on a merchant's page, which is another site, so the frames get no cookies and no trust. */
class SarrafJsTest {
    private final Shop shop = TestGateway.shared().newShop();

    @Test
    void aModalTakesAChallengedCardAndTellsThePageOnce() {
        Response payment = shop.checkout("{return_url: 'https://shop.example/'}");
        onMerchantsPage(browser -> {
            Page page = browser.page();
            FrameLocator modal = open(page, "clientSecret", payment.text("/client_secret"));
            fillCard(modal, "4000000000009995");
            modal.locator("text=Pay 90.00 MAD").click();
            modal.locator("[role=alert]").waitFor();
            browser.screenshot("modal");
            fillCard(modal, "4000000000003220");
            modal.locator("text=Pay 90.00 MAD").click();
            modal.locator("#code").fill("123456");
            page.evaluate("postMessage({source: 'sarraf', type: 'result', payment: {paid: true, id: 'forged'}}, '*')");
            modal.locator("text=\"Confirm\"").click();
            modal.locator("text=Return to Atlas Books").click();

            page.waitForFunction("received.length === 2");
            assertThat(page.evaluate("received")).isEqualTo(List.of("success " + payment.id(), "close captured"));
            assertThat(page.locator("dialog").count()).isZero();
        });
    }

    @Test
    void aModalReportsACancellationAndCanBeClosedWithNoOutcome() {
        String url = shop.checkout("{cancel_url: 'https://shop.example/'}").text("/checkout_url");
        onMerchantsPage(browser -> {
            Page page = browser.page();
            open(page, "url", url).locator("#number").waitFor();
            page.click("dialog > button");
            open(page, "url", url).locator("text=Cancel payment").click();

            page.waitForFunction("received.length === 2");
            assertThat(page.evaluate("received")).isEqualTo(List.of("close undefined", "failure canceled"));
        });
    }

    @Test
    void aBankThatWillNotBeFramedOpensInAWindowWhileTheModalWaits() {
        Response payment = shop.checkout("{}");
        onMerchantsPage(browser -> {
            FrameLocator modal = open(browser.page(), "url", payment.text("/checkout_url") + "?method=open_banking");
            modal.locator("text=Continue to your bank").click();

            browser.context()
                    .waitForPage(() -> modal.locator("a.button[target=_blank]").click())
                    .click("button[value=approve]");

            browser.page().waitForFunction("received[0] === 'success " + payment.id() + "'");
        });
        shop.get(payment.id()).is(200, "{status: 'captured'}");
    }

    @Test
    void hostedFieldsGiveATokenAndKeepTheCardFromThePage() {
        onMerchantsPage(browser -> {
            Page page = browser.page();
            String createToken =
                    "fields.createToken().then(token => token.id, error => error.code + ' ' + error.param)";
            page.evaluate(
                    "key => { window.fields = Sarraf.cardFields({publishableKey: key, container: '#card'}); addEventListener('message', e => received.push(JSON.stringify(e.data))); }",
                    shop.credentials().path("publishable_key").asText());
            FrameLocator fields = page.frameLocator("#card iframe");

            fillCard(fields, "4242424242424241");
            assertThat(page.evaluate(createToken)).isEqualTo("invalid_parameter number");
            fields.locator("text=Check the card number").waitFor();
            browser.screenshot("card-fields");
            fillCard(fields, Shop.APPROVED);

            shop.pay("{payment_method: ?}", page.evaluate(createToken))
                    .is(201, "{status: 'captured', payment_method: {card: {last4: '4242', exp_year: 2060}}}");
            assertThat(page.evaluate("received.join()").toString())
                    .contains("tok_")
                    .doesNotContain(Shop.APPROVED);
            assertThat(page.evaluate("document.querySelector('iframe').contentDocument"))
                    .isNull();
            assertThat(
                            page.evaluate(
                                    "Sarraf.cardFields({publishableKey: 'pk_test_wrong', container: 'body'}).createToken().catch(error => error.code)"))
                    .isEqualTo("invalid_api_key");
            page.navigate(page.getAttribute("#card iframe", "src")
                    .replaceFirst("&embed=.*", "&embed=" + shop.api().baseUrl()));
            browser.assertAccessible();
        });
    }

    private static FrameLocator open(Page page, String option, String value) {
        page.evaluate("""
                options => { Sarraf.checkout({...options, onSuccess: payment => received.push('success ' + payment.id),
                  onFailure: payment => received.push('failure ' + payment.status), onClose: payment => received.push('close ' + payment?.status)}); }""", Map.of(option, value));
        return page.frameLocator("dialog[open] iframe");
    }

    private static void fillCard(FrameLocator frame, String number) {
        frame.locator("#number").fill(number);
        frame.locator("#expiry").fill("12/60");
        frame.locator("#cvc").fill("737");
    }

    private void onMerchantsPage(Consumer<Browser> test) {
        byte[] html =
                ("<!doctype html><title>Shop</title><h1>A merchant's page</h1><div id=card style='max-width:24rem'></div><script>received = []</script><script src='"
                                + shop.api().baseUrl() + "/js/sarraf.js'></script>")
                        .getBytes(UTF_8);
        HttpServer site = Testing.serve(exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, html.length);
            exchange.getResponseBody().write(html);
        });
        try {
            Browser.use(Browser.Screen.DESKTOP, "en", browser -> {
                browser.page().navigate("http://localhost:" + site.getAddress().getPort());
                test.accept(browser);
            });
        } finally {
            site.stop(0);
        }
    }
}
