package io.sarraf.backoffice;

import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.platform.text.Urls;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReportTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop("{fees: {fixed: {MAD: 250}}}");

    @Test
    void anExportHasNumbersThatStayNumbersAndTextThatIsNoFormula() {
        shop.refund(
                shop.pay("{description: '=1+1', reference: ?}", "كتاب, \"one\"\nand two")
                        .id(),
                "{}");
        shop.pay("{amount: 12345, currency: 'KWD', description: ' @cmd', reference: '-5'}");

        String csv = shop.api().get("/v1/exports/payments.csv").is(200).http().body();

        assertThat(csv)
                .startsWith("\uFEFFid,created_at_utc,")
                .contains(
                        ",refunded,\"كتاب, \"\"one\"\"\nand two\",'=1+1,,MAD,90.00,90.00,90.00,0.00,2.50,-2.50,visa 4242,",
                        ",'-5,' @cmd,,KWD,12.345,12.345,")
                .endsWith("\r\n");
        assertThat(shop.api()
                        .get("/v1/exports/payments.csv?style=semicolon&currency=MAD")
                        .http()
                        .body())
                .contains(";2,50;-2,50;")
                .doesNotContain("KWD");
    }

    @Test
    void oneBoxFindsAPaymentByAnythingThatAPersonWouldHave() {
        Response wanted = shop.api()
                .post(
                        Shop.PAYMENTS,
                        Shop.payment(
                                "5555555555554444", "{reference: 'order-7', customer_email: 'Reader@Shop.example'}"));
        List<String> others =
                List.of(shop.pay("{reference: '4444'}").id(), shop.pay().id());
        String refund = shop.refund(wanted.id(), "{amount: 1}").id();

        for (String text : List.of(
                wanted.id(),
                " order-7 ",
                "reader@shop.EXAMPLE",
                refund,
                shop.get(wanted.id()).text("/operations/0/rail_reference"))) {
            assertThat(search("q=" + Urls.encode(text)).each("/data", "id"))
                    .as(text)
                    .containsExactly(wanted.id());
        }
        search("q=4444&limit=1").is(200, "{data: [{id: ?}], has_more: true}", others.getFirst());
        search("q=4444&limit=1&cursor=" + others.getFirst()).is(200, "{data: [{id: ?}], has_more: false}", wanted.id());
        search("q=4444&status=captured").is(200, "{data: [{id: ?}]}", others.getFirst());
        gateway.newShop().api().get(Shop.PAYMENTS + "?q=" + wanted.id()).is(200, "{data: []}");
    }

    @Test
    void theFiguresFollowEachPaymentToItsEndAndAreTheSameOnceFolded() {
        shop.refund(shop.pay().id(), "{amount: 1000}");
        shop.payWith("4000000000009995");
        shop.cancel(shop.hold());
        String retried = shop.checkout("{}").id();
        shop.complete(retried, "decline");
        shop.complete(retried, "approve");
        shop.checkout("{}");
        shop.save(Shop.APPROVED);
        Runnable check = () -> {
            Response figures = shop.api().get("/v1/statistics?days=2");
            assertThat(Stream.of("paid", "failed", "captured", "refunded")
                            .map(name -> figures.each("/days", name).stream()
                                    .mapToLong(Long::parseLong)
                                    .sum()))
                    .containsExactly(2L, 1L, 18_000L, 1000L);
            assertThat(figures.each("/failures", "code"))
                    .containsExactlyInAnyOrder("insufficient_funds", "bank_declined");
            shop.assertBalance(16_500, 16_500);
        };

        check.run();
        eventually(
                () -> assertThat(gateway.database.sql("select currency from tallies where merchant_id = ?", shop.id()))
                        .isEmpty());
        check.run();
    }

    private Response search(String query) {
        return shop.api().get(Shop.PAYMENTS + "?" + query);
    }
}
