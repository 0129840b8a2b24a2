package io.sarraf.web.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Page;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.OperationKind;
import io.sarraf.testing.Browser;
import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Npm;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every way to pay, in Chromium, with axe-core run on each screen on the way. */
class BrowserCheckoutTest {
    private static final String PAY = "main form button:not(.link)";

    private final Shop shop = TestGateway.shared().newShop();

    @ParameterizedTest
    @CsvSource({"PHONE, ar", "DESKTOP, en"})
    void everyMethodPays(Browser.Screen screen, String language) {
        Browser.use(screen, language, browser -> {
            var payer = new Payer(browser, EnumNames.of(screen) + "-" + language, true);
            payer.payByEveryMethod();
            assertThat(browser.page().getAttribute("html", "dir")).isEqualTo(language.equals("ar") ? "rtl" : "ltr");
        });
    }

    @Test
    void everyMethodPaysWithoutJavaScriptInFrench() {
        Browser.use(
                Browser.Screen.PHONE, "fr", false, browser -> new Payer(browser, "plain-fr", false).payByEveryMethod());
    }

    @Test
    void aNewcomerBuysFromTheDemoShopAndIsTakenBack() {
        Browser.use(Browser.Screen.DESKTOP, "en", browser -> {
            Page page = browser.page();
            var payer = new Payer(browser, "demo", true);
            page.navigate(TestGateway.shared().node.baseUrl());
            payer.checkScreen("shop", "text=Mint tea set");
            page.click("button[value=tea]");
            payer.card(Shop.APPROVED);

            payer.checkScreen("thanks", "text=Your order is paid");
        });
    }

    @ParameterizedTest
    @CsvSource({"PHONE, ar", "DESKTOP, en"})
    void aMandateIsAgreedToAndCanceled(Browser.Screen screen, String language) {
        Response mandate = shop.api()
                .post(
                        "/v1/mandates",
                        "{amount: 50000, charge_amount: 45000, currency: 'LYD', interval: 'month', auto_charge: true, description: 'Book club'}");
        Browser.use(screen, language, browser -> {
            var payer = new Payer(browser, "mandate-" + language, true);
            browser.page().navigate(mandate.text("/consent_url"));
            payer.checkScreen("consent", "#number");
            payer.card(Shop.APPROVED);
            payer.code("123456");
            payer.checkScreen("active", ".seal.paid");
            browser.page().click("button[value=cancel]");
            payer.checkScreen("canceled", ".seal:not(.paid)");
        });
        shop.api().get("/v1/mandates/" + mandate.id()).is(200, "{status: 'canceled', canceled_by: 'payer'}");
    }

    @Test
    void linksAndDeadEndsAreAccessibleToo() {
        String link = shop.api()
                .post("/v1/payment-links", "{currency: 'LYD', min_amount: 1000, description: 'Library fund'}")
                .text("/url");
        Browser.use(Browser.Screen.PHONE, "en", browser -> {
            Page page = browser.page();
            var payer = new Payer(browser, "link", true);
            page.navigate(link);
            payer.checkScreen("amount", "#amount");
            page.fill("#amount", "12.345");
            page.click(PAY);
            page.click("button[value=cancel]");
            payer.checkScreen("canceled", "text=Payment canceled");
            page.navigate(link + "x");
            payer.checkScreen("broken", "text=This link does not work");
        });
    }

    private final class Payer {
        private final Browser browser;
        private final Page page;
        private final String name;
        private final boolean scripts;
        private Response payment;

        Payer(Browser browser, String name, boolean scripts) {
            this.browser = browser;
            this.page = browser.page();
            this.name = name;
            this.scripts = scripts;
        }

        void payByEveryMethod() {
            open("LYD", "card");
            checkScreen("card", "#number");
            page.click(PAY);
            checkScreen("card-errors", "#number[aria-invalid]");
            card("4000000000009995");
            checkScreen("declined", "[role=alert]");
            card("4000000000003220");
            checkScreen("challenge", "#code");
            code("١٢٣٤٥٦");
            paidBy("card");
            checkScreen("receipt", "[data-result]");

            open("LYD", "bank_account");
            checkScreen("account", "#account");
            account("andalus", "ly53 0270 0100 0000 0000 0001 1");
            code("000000");
            checkScreen("code", "[role=alert]");
            code("123456");
            paidBy("bank_account");

            open("LYD", "bank_account");
            account("wallet", "091 234 5678");
            code("123456");
            paidBy("bank_account");

            start("LYD", "qr_code", ".qr");
            assertThat(Npm.parseEmvQr(scan()).at("/54/data").asText()).isEqualTo("12.345");
            payElsewhere("qr_code");

            start("INR", "upi", ".qr");
            assertThat(scan())
                    .startsWith("upi://pay?")
                    .contains("&am=123.45&")
                    .isEqualTo(page.getAttribute("a[href^=upi]", "href"));
            payElsewhere("upi");

            start("LYD", "bank_transfer", ".copy");
            payElsewhere("bank_transfer");

            for (String method : List.of("open_banking", "wallet")) {
                start("LYD", method, "button[value=approve]");
                page.click("button[value=approve]");
                paidBy(method);
            }

            // The test bank never answers, so this screen stays long enough to be checked.
            page.navigate(shop.checkout(
                            "{currency: ?, reference: ?}",
                            FakeBankRail.CAN_DO_NOTHING,
                            TestGateway.shared()
                                    .bank
                                    .order()
                                    .on(OperationKind.SALE, FakeBank.Behaviour.LOSE_ANSWER)
                                    .reference)
                    .text("/checkout_url"));
            card(Shop.APPROVED);
            checkScreen("confirming", ".spinner");
        }

        void card(String number) {
            page.fill("#number", number);
            page.fill("#expiry", "1260");
            page.fill("#cvc", "737");
            page.click(PAY);
        }

        void checkScreen(String screen, String selector) {
            page.waitForSelector(selector);
            page.waitForLoadState();
            if (scripts) {
                browser.assertAccessible();
            }
            browser.screenshot(name + "-" + screen);
        }

        private void open(String currency, String method) {
            payment = shop.checkout(
                    "{amount: 12345, currency: ?, description: 'Order 1042: two books and a map', reference: 'order-1042'}",
                    currency);
            page.navigate(payment.text("/checkout_url"));
            page.click(".methods a[href*='method=" + method + "']");
            page.waitForURL("**method=" + method);
        }

        private void start(String currency, String method, String then) {
            open(currency, method);
            page.click(PAY);
            checkScreen(method, then);
        }

        private void account(String institution, String account) {
            page.selectOption("#institution", institution);
            page.fill("#account", account);
            page.click(PAY);
        }

        private void code(String code) {
            page.fill("#code", code);
            page.press("#code", "Enter");
        }

        /** With JavaScript, the page must detect the payment without a click. */
        private void payElsewhere(String method) {
            HtmlPage.open(page.getAttribute(".sandbox a", "href")).submit("do", "approve");
            if (!scripts) {
                page.click("[data-watch] a.quiet");
            }
            paidBy(method);
        }

        private void paidBy(String method) {
            page.waitForSelector(".seal.paid");
            shop.get(payment.id()).is(200, "{status: 'captured', payment_method: {type: ?}}", method);
        }

        private String scan() {
            return Testing.unchecked(() -> {
                BufferedImage image = ImageIO.read(
                        new ByteArrayInputStream(page.locator(".qr").screenshot()));
                int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
                return new QRCodeReader()
                        .decode(new BinaryBitmap(new HybridBinarizer(
                                new RGBLuminanceSource(image.getWidth(), image.getHeight(), pixels))))
                        .getText();
            });
        }
    }
}
