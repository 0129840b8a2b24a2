package io.sarraf.release;

import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.WebhookReceiver;
import java.util.List;
import java.util.regex.Pattern;

/** The names of Sarraf's own metrics, one on each line. */
final class MetricList {
    static final String FILE = "metrics.txt";

    private static final Pattern NAME = Pattern.compile("^sarraf_\\w+", Pattern.MULTILINE);

    private MetricList() {}

    /** A timer appears at its first use, so this makes a payment and waits for its webhook. */
    static List<String> current() {
        TestGateway gateway = TestGateway.shared();
        Shop shop = gateway.newShop();
        try (var receiver = new WebhookReceiver()) {
            shop.listen(receiver);
            shop.pay().is(201);
            String deliveries = "/v1/events/" + shop.api().get("/v1/events").text("/data/0/id") + "/deliveries";
            eventually(() ->
                    assertThat(shop.api().get(deliveries).each("/data", "id")).isNotEmpty());
        }
        return of(gateway.admin.get("/metrics").is(200).http().body());
    }

    static List<String> of(String prometheusText) {
        return NAME.matcher(prometheusText)
                .results()
                .map(match -> match.group())
                .distinct()
                .sorted()
                .toList();
    }
}
