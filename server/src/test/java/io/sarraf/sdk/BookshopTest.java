package io.sarraf.sdk;

import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.shop.Bookshop;
import io.sarraf.client.Sarraf;
import io.sarraf.client.WebhookVerifier;
import io.sarraf.testing.Api;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;

class BookshopTest {
    @Test
    void theExampleShipsAnOrderThatIsPaidAndNoOther() throws IOException {
        Shop shop = TestGateway.shared().newShop();
        try (var bookshop = new Bookshop(
                Sarraf.of(URI.create(shop.api().baseUrl()), shop.api().key()),
                new WebhookVerifier(shop.credentials().path("webhook_secret").asText()),
                0)) {
            HtmlPage front = HtmlPage.open(bookshop.url() + "/");
            String checkout = front.submit().externalRedirect();
            assertThat(front.submit().externalRedirect()).as("a double click").isEqualTo(checkout);
            String order = shop.get(shop.paymentIds().getFirst()).text("/return_url");
            HtmlPage.open(order + "?status=captured").shows("Waiting for your payment");
            var forged = HttpRequest.newBuilder(bookshop.url().resolve("/webhooks"))
                    .POST(HttpRequest.BodyPublishers.ofString("{}"))
                    .build();
            assertThat(Testing.unchecked(() -> Api.HTTP.send(forged, HttpResponse.BodyHandlers.discarding()))
                            .statusCode())
                    .isEqualTo(400);

            HtmlPage.open(checkout).card(Shop.APPROVED);

            eventually(() -> HtmlPage.open(order).shows("on its way"));
            shop.assertBalance(15_000, 15_000);
        }
    }
}
