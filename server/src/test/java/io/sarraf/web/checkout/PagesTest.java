package io.sarraf.web.checkout;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.merchant.Logo;
import io.sarraf.testing.Api;
import io.sarraf.testing.Browser;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The rules that apply to every page. */
class PagesTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    @Test
    void aMerchantsTextIsAlwaysEscaped() {
        String script = "<script>alert(\"x\")</script>'";
        Shop hostile = gateway.newShop("{name: '<img src=x onerror=alert(1)>'}");
        Response payment = hostile.checkout("{description: ?, reference: ?}", script, script);

        HtmlPage form = HtmlPage.checkout(payment).shows(script);
        HtmlPage challenge = form.card("4000000000003220");
        HtmlPage link = HtmlPage.open(hostile.api()
                .post("/v1/payment-links", "{currency: 'MAD', description: ?}", script)
                .text("/url"));

        assertThat(List.of(
                        form,
                        challenge,
                        challenge.code("123456").shows(script),
                        link,
                        link.submit("amount", "\">" + script)))
                .allSatisfy(tab -> assertThat(tab.html()).doesNotContain("<script>alert", "<img src=x"));
    }

    @Test
    void aPageIsLockedDownAndCanBeFramedOnlyByTheOriginThatAsks() {
        String url = shop.checkout("{}").text("/checkout_url");
        HttpHeaders headers = HtmlPage.open(url).response().headers();

        assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'; script-src 'self';")
                .endsWith("frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(Stream.of("Cache-Control", "Referrer-Policy")
                        .map(name -> headers.firstValue(name).orElseThrow()))
                .containsExactly("no-store", "no-referrer");
        assertThat(policyOf(url + "?embed=https://shop.example")).endsWith("frame-ancestors https://shop.example");
        assertThat(policyOf(url + "?embed=https://shop.example%3B%20script-src%20*"))
                .endsWith("frame-ancestors 'none'");
    }

    @Test
    void aLinkThatWeDidNotMakeOpensNothing() {
        Response payment = shop.checkout("{}");
        String url = payment.text("/checkout_url");
        String others = shop.checkout("{}").id();

        assertThat(List.of(
                        url.substring(0, url.length() - 1),
                        url.replace(payment.id(), others),
                        url.replace("_t", "_l"),
                        url.replace("/pay/", "/link/"),
                        url.replace("/pay/", "/sandbox/bank/"),
                        url + "/return/op_1"))
                .allSatisfy(forged -> assertThat(HtmlPage.open(forged)
                                .shows("This link does not work")
                                .response()
                                .statusCode())
                        .isEqualTo(404));
    }

    @Test
    void theLanguageIsThePayersChoiceThenTheMerchantsThenTheBrowsers() throws Exception {
        String plain = shop.checkout("{}").text("/checkout_url");
        HtmlPage french = HtmlPage.checkout(shop.checkout("{locale: 'fr-MA', amount: 123456}"))
                .shows("Numéro de carte", "1\u202f234,56 MAD");

        assertThat(french.click("العربية")
                        .card("4000000000003220")
                        .code("123456")
                        .shows("تم الدفع بنجاح")
                        .html())
                .contains("<html lang=\"ar\" dir=\"rtl\">");
        for (Map.Entry<String, String> header : Map.of("de, ar-LY;q=0.8, en;q=0.5", "ar", "de", "en", ";;q=x", "en")
                .entrySet()) {
            var request = HttpRequest.newBuilder(URI.create(plain))
                    .header("Accept-Language", header.getKey())
                    .build();
            assertThat(Api.HTTP
                            .send(request, HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("<html lang=\"" + header.getValue());
        }
    }

    @Test
    void theFormsHaveTheStandardAutocompleteTokens() {
        HtmlPage form = HtmlPage.checkout(shop.checkout("{}"));

        assertThat(form.html()).contains("\"cc-number\"", "\"cc-exp\"", "\"cc-csc\"", "\"cc-name\"");
        assertThat(form.click("Account").account("nub", "12345678").html()).contains("\"one-time-code\"");
    }

    @Test
    void oneAddressIsLimitedAndCannotEscapeByClaimingAnother() {
        URI status = URI.create(shop.checkout("{}").text("/checkout_url") + "/status");
        String address = Testing.someAddress();
        Supplier<Integer> ask = () -> Testing.unchecked(() -> Api.HTTP.send(
                        HttpRequest.newBuilder(status)
                                .header("X-Forwarded-For", Testing.someAddress() + ", " + address)
                                .build(),
                        HttpResponse.BodyHandlers.discarding()))
                .statusCode();

        eventually(() ->
                assertThat(concurrently(100, i -> ask.get())).contains(429).isSubsetOf(200, 429));

        assertThat(HtmlPage.open(status.toString()).response().statusCode()).isEqualTo(200);
    }

    @Test
    void theFirstViewWithTheLargestLogoIsUnder50KB() throws IOException {
        var png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB), "png", png);
        String branding = "/admin/v1/merchants/" + shop.id() + "/branding";
        Function<byte[], Response> upload = image -> gateway.admin.send(
                "PUT",
                branding,
                json(
                        "{color: '#ffd400', logo: ?}",
                        "data:image/png;base64," + Base64.getEncoder().encodeToString(image)));
        upload.apply(Arrays.copyOf(png.toByteArray(), Logo.MAX_BYTES + 1)).isInvalid("logo");
        upload.apply("<svg onload='alert(1)'/>".getBytes(UTF_8)).isInvalid("logo");
        upload.apply(Arrays.copyOf(png.toByteArray(), Logo.MAX_BYTES))
                .is(200, "{branding: {color: '#ffd400', has_logo: true}}");
        String url = shop.checkout("{}").text("/checkout_url");

        Browser.use(Browser.Screen.PHONE, "ar", browser -> {
            List<com.microsoft.playwright.Request> requests = new ArrayList<>();
            browser.page().onRequestFinished(requests::add);
            browser.page()
                    .navigate(
                            url,
                            new com.microsoft.playwright.Page.NavigateOptions()
                                    .setWaitUntil(com.microsoft.playwright.options.WaitUntilState.NETWORKIDLE));

            assertThat(requests.stream()
                            .mapToInt(request -> request.sizes().responseBodySize + request.sizes().responseHeadersSize)
                            .sum())
                    .isBetween(Logo.MAX_BYTES, 50_000);
            assertThat(browser.page().evaluate("document.querySelector('header img').naturalWidth"))
                    .isEqualTo(64);
            assertThat(browser.page()
                            .evaluate("getComputedStyle(document.querySelector('form button')).backgroundColor"))
                    .isEqualTo("rgb(255, 212, 0)");
            browser.assertAccessible();
        });
    }

    private static String policyOf(String url) {
        return HtmlPage.open(url)
                .response()
                .headers()
                .firstValue("Content-Security-Policy")
                .orElseThrow();
    }
}
