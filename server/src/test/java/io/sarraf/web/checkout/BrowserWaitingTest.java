package io.sarraf.web.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import io.sarraf.testing.Browser;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How a page detects a settlement, on good and bad connections. The test controls the page's clock. */
class BrowserWaitingTest {
    private final Shop shop = TestGateway.shared().newShop();
    private final Response payment = shop.checkout("{payment_method: {type: 'qr_code'}}");

    @Test
    void whileTheStreamWorksThePageDoesNotPoll() {
        inBrowser(page -> {
            page.waitForResponse("**/events", () -> page.navigate(payment.text("/checkout_url")));
            page.waitForCondition(() -> (Boolean) page.evaluate("window.received > 0"));
            page.evaluate("window.polls = []");
            page.clock().runFor(60_000);
            assertThat(page.evaluate("window.polls")).isEqualTo(List.of());

            shop.complete(payment.id(), "approve");

            page.waitForSelector("text=Payment successful");
        });
    }

    @Test
    void withoutTheStreamItPollsEvery3ThenEvery10SecondsForFiveMinutesAndThenLeavesAButton() {
        inBrowser(page -> {
            page.route("**/events", route -> {});
            page.waitForRequest("**/events", () -> page.navigate(payment.text("/checkout_url")));

            page.clock().runFor(400_000);

            List<Integer> expected = Stream.concat(
                            Collections.nCopies(9, 3).stream(), Collections.nCopies(27, 10).stream())
                    .toList();
            assertThat(page.evaluate("window.polls.slice(1).map((at, i) => Math.round((at - window.polls[i]) / 1000))"))
                    .isEqualTo(expected);
            page.waitForSelector("text=This page has stopped checking");
            page.waitForCondition(() -> (Boolean) page.evaluate("window.answered === 37"));
            shop.complete(payment.id(), "approve");
            page.click("text=Refresh status");
            page.waitForSelector("text=Payment successful");
        });
    }

    @Test
    void pollingFindsASettlement() {
        inBrowser(page -> {
            page.route("**/events", Route::abort);
            page.navigate(payment.text("/checkout_url"));

            shop.complete(payment.id(), "approve");

            page.waitForSelector("text=Payment successful");
        });
    }

    @Test
    void aPaymentMadeWhileThePageWasOfflineShowsWhenItIsBack() {
        inBrowser(page -> {
            page.navigate(payment.text("/checkout_url"));
            page.waitForCondition(() -> (Boolean) page.evaluate("window.received > 0"));
            page.context().setOffline(true);
            page.waitForSelector("text=You are offline");

            shop.complete(payment.id(), "approve");
            page.clock().runFor(20_000);
            assertThat(page.isVisible(".qr")).isTrue();
            page.context().setOffline(false);

            page.waitForSelector("text=Payment successful");
        });
    }

    @Test
    void whileACodeIsTypedNothingIsPolledAndNeitherGoingOfflineNorAReloadLosesIt() {
        HtmlPage code = HtmlPage.checkout(shop.checkout("{}")).click("Account").account("wallet", "0912345678");
        inBrowser(page -> {
            page.navigate(code.url().toString());
            page.reload();
            page.fill("#code", "123456");
            page.clock().runFor(120_000);
            assertThat(page.evaluate("window.polls.length + window.streams")).isEqualTo(0);

            page.context().setOffline(true);
            page.waitForSelector("text=You are offline");
            page.press("#code", "Enter");
            page.context().setOffline(false);
            page.locator("#offline")
                    .waitFor(new com.microsoft.playwright.Locator.WaitForOptions()
                            .setState(com.microsoft.playwright.options.WaitForSelectorState.HIDDEN));
            page.press("#code", "Enter");

            page.waitForSelector("text=Payment successful");
        });
    }

    @Test
    void theBackButtonAfterAChallengeShowsTheReceipt() {
        Response hosted = shop.checkout("{}");
        inBrowser(page -> {
            page.navigate(hosted.text("/checkout_url"));
            page.locator("#number").pressSequentially("٤٠٠٠000000003220");
            page.locator("#expiry").pressSequentially("360");
            page.fill("#cvc", "737");
            assertThat(page.inputValue("#number") + " " + page.inputValue("#expiry"))
                    .isEqualTo("4000 0000 0000 3220 03/60");
            page.dblclick("form button");
            page.fill("#code", "123456");
            page.click("text=\"Confirm\"");
            page.waitForSelector("text=Payment successful");

            page.goBack();

            page.waitForSelector("text=Payment successful");
        });
        shop.get(hosted.id()).is(200, "{operations: [{}]}");
    }

    private static void inBrowser(Consumer<Page> test) {
        Browser.use(Browser.Screen.PHONE, "en", browser -> {
            browser.page().clock().install();
            browser.page().addInitScript("""
                    Object.assign(window, {polls: [], answered: 0, streams: 0, received: 0});
                    const realFetch = fetch;
                    window.fetch = url => (polls.push(Date.now()), realFetch(url).finally(() => answered++));
                    window.EventSource = class extends EventSource {
                      constructor(url) { super(url); streams++; this.addEventListener('message', () => received++); }
                    };""");
            test.accept(browser.page());
        });
    }
}
