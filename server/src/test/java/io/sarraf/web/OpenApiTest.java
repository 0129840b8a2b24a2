package io.sarraf.web;

import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import io.sarraf.backoffice.payout.HoldReason;
import io.sarraf.ledger.Posting;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.Resolution;
import io.sarraf.platform.Json;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.method.MethodType;
import io.sarraf.testing.Api;
import io.sarraf.testing.Browser;
import io.sarraf.testing.OpenApiContract;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.webhook.EventType;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OpenApiTest {
    private final TestGateway gateway = TestGateway.shared();

    @Test
    void theDescriptionHasEveryRouteAndNoOther() throws Exception {
        String served = Api.HTTP
                .send(
                        HttpRequest.newBuilder(URI.create(gateway.node.baseUrl() + "/openapi.json"))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();

        List<String> described = json(served)
                .path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .filter(key -> !key.equals("parameters"))
                        .map(method -> method.toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .toList();

        assertThat(json(served)).isEqualTo(OpenApiContract.DESCRIPTION);
        assertThat(gateway.node.routes().stream()
                        .filter(route -> !Set.of(
                                        HttpRoute.Access.PAGE,
                                        HttpRoute.Access.STREAM,
                                        HttpRoute.Access.DASHBOARD,
                                        HttpRoute.Access.COMPATIBLE)
                                .contains(route.access()))
                        .map(route -> route.method().name() + " " + route.path()))
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @Test
    void itsEnumsAreTheCodesEnums() {
        Map.of(
                        "PaymentStatus",
                        EnumSet.complementOf(EnumSet.of(PaymentStatus.VERIFIED)),
                        "FailureCode",
                        FailureCode.values(),
                        "EventType",
                        EventType.values(),
                        "Permission",
                        Permission.values(),
                        "MethodType",
                        MethodType.values(),
                        "HoldReason",
                        HoldReason.values(),
                        "Verdict",
                        Resolution.Verdict.values(),
                        "LedgerEntry/properties/kind",
                        Posting.Kind.values(),
                        "Operation/properties/kind",
                        EnumSet.complementOf(EnumSet.of(OperationKind.VERIFY)))
                .forEach((schema, values) -> assertThat(
                                OpenApiContract.DESCRIPTION.at("/components/schemas/" + schema + "/enum"))
                        .containsExactlyInAnyOrderElementsOf(Json.load(Json.publish(values), JsonNode.class)));
    }

    @Test
    void theCheckOfAnswersCatchesAMissingOrAnUndescribedField() {
        ObjectNode payment = (ObjectNode) gateway.newShop().pay().body();

        assertThatThrownBy(() -> OpenApiContract.assertValid(
                        "Payment", payment.deepCopy().put("extra", 1)))
                .isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> OpenApiContract.assertValid(
                        "Payment", payment.deepCopy().without("fee")))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void aPaymentCanBeMadeFromTheDocsPage() {
        Shop shop = gateway.newShop();
        Browser.use(Browser.Screen.DESKTOP, "en", browser -> {
            Page page = browser.page();
            page.navigate(gateway.node.baseUrl() + "/docs");
            page.click(".auth-wrapper .authorize");
            page.locator(".auth-container input").first().fill(shop.api().key());
            page.locator(".auth-btn-wrapper .authorize").first().click();
            page.locator(".btn-done").first().click();
            page.click("#operations-Payments-createPayment .opblock-summary-control");
            page.click(".try-out__btn");
            page.click(".execute");
            page.waitForSelector(".live-responses-table");
            browser.screenshot("docs");
        });

        shop.assertBalance(15_000, 15_000);
    }
}
