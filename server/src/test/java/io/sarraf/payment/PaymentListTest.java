package io.sarraf.payment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaymentListTest {
    private final Shop shop = TestGateway.shared().newShop();

    @Test
    void pagesRunNewestFirstAndAreNotShiftedByNewPayments() {
        List<String> ids =
                Stream.generate(() -> shop.pay().id()).limit(25).toList().reversed();

        Response first = shop.api().get(Shop.PAYMENTS).is(200, "{has_more: true}");
        shop.pay();
        Response second = shop.api()
                .get(Shop.PAYMENTS + "?cursor=" + first.text("/next_cursor"))
                .is(200, "{has_more: false, next_cursor: null}");

        assertThat(first.each("/data", "id")).isEqualTo(ids.subList(0, 20));
        assertThat(second.each("/data", "id")).isEqualTo(ids.subList(20, 25));
    }

    @Test
    void eachFilterNarrowsTheList() {
        String plain = shop.pay("{reference: 'a&b طلب'}").id();
        shop.advance(Duration.ofDays(2));
        Response middle = shop.pay("{amount: 5, currency: 'jpy'}");
        shop.advance(Duration.ofDays(2));
        String held = shop.hold();
        String time = middle.text("/created_at");

        assertThat(found("reference=" + URLEncoder.encode("a&b طلب", UTF_8))).containsExactly(plain);
        assertThat(found("status=authorized")).containsExactly(held);
        assertThat(found("status=captured&amount=9000")).containsExactly(plain);
        assertThat(found("currency=JPY")).containsExactly(middle.id());
        assertThat(found("created_from=" + time)).containsExactly(held, middle.id());
        assertThat(found("created_to=" + time)).containsExactly(middle.id(), plain);
        assertThat(found("created_from=" + time.substring(0, 10) + "&created_to=" + time.substring(0, 10)))
                .containsExactly(middle.id());
        assertThat(found("created_from=0001-01-01T00:00:00+01:00&created_to=9999-12-31"))
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({
        "limit=0, limit",
        "limit=101, limit",
        "limit=ten, limit",
        "status=paid, status",
        "amount=1.5, amount",
        "amount=99999999999999999999, amount",
        "currency=ZZZ, currency",
        "created_from=yesterday, created_from",
        "created_to=2027-02-30, created_to",
        "cursor=%27, cursor",
        "reference=%00, reference",
        "stauts=failed, stauts",
        "limit=1&limit=2, limit"
    })
    void aBadFilterIsRefusedNotIgnored(String query, String param) {
        shop.api().get(Shop.PAYMENTS + "?" + query).isInvalid(param);
    }

    private List<String> found(String query) {
        return shop.api().get(Shop.PAYMENTS + "?" + query).each("/data", "id");
    }
}
