package io.sarraf.webhook;

import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sarraf.merchant.Merchant;
import io.sarraf.platform.error.Rejection;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.WebhookReceiver;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These tests connect only to a receiver that they started on loopback. */
class WebhookTargetGuardTest {
    private static final Merchant MERCHANT = merchant(false);
    private static final Merchant SANDBOX = merchant(true);

    private final WebhookTargetGuard guard = new WebhookTargetGuard(List.of());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10.0.0.1",
                "172.31.255.255",
                "192.168.1.1",
                "169.254.169.254",
                "100.64.0.1",
                "0.0.0.0",
                "198.18.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "[::]",
                "[fe80::1]",
                "[fd00:ec2::254]",
                "[::ffff:10.0.0.1]",
                "[64:ff9b::a00:1]",
                "[2002:a00:1::]",
                "[2001::1]",
                "[ff02::1]",
                "2130706433",
                "0x7f000001",
                "0177.0.0.1"
            })
    void nobodyMayTargetAPrivateAddress(String host) {
        assertRefused(guard, "https://" + host + "/", MERCHANT);
        assertRefused(guard, "https://" + host + "/", SANDBOX);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://127.0.0.1:9000/",
                "https://127.8.0.1/",
                "http://[::1]/",
                "http://LOCALHOST/",
                "https://shop.localhost./"
            })
    void onlySandboxShopMayTargetLoopback(String url) {
        assertRefused(guard, url, MERCHANT);
        guard.check(URI.create(url), SANDBOX, "url");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop.example", "172.32.0.1", "100.128.0.1", "[2a00::1]"})
    void aPublicAddressNeedsHttps(String host) {
        guard.check(URI.create("https://" + host + "/"), MERCHANT, "url");
        assertRefused(guard, "http://" + host + "/", MERCHANT);
        assertRefused(guard, "http://" + host + "/", SANDBOX);
    }

    @Test
    void theOperatorCanOpenARange() {
        var open = new WebhookTargetGuard(List.of("10.1.0.0/16"));

        open.check(URI.create("http://10.1.2.3/"), MERCHANT, "url");
        assertRefused(open, "https://10.2.0.1/", MERCHANT);
        assertRefused(open, "http://172.32.0.1/", MERCHANT);
    }

    @Test
    void aNameThatResolvesToAPrivateAddressIsNotDialledEvenIfAConnectionIsOpen() {
        try (var receiver = new WebhookReceiver();
                var webhookSender = new WebhookSender(guard)) {
            URI byName = URI.create(receiver.url().replace("127.0.0.1", "localhost"));
            assertThat(webhookSender
                            .post(byName, SANDBOX, new NativeFormat(), Map.of(), "{}")
                            .error())
                    .isNull();

            assertThat(webhookSender
                            .post(byName, MERCHANT, new NativeFormat(), Map.of(), "{}")
                            .error())
                    .contains("not a public address");
            assertThat(webhookSender
                            .post(URI.create(receiver.url()), MERCHANT, new NativeFormat(), Map.of(), "{}")
                            .error())
                    .contains("not a public address");
            assertThat(receiver.deliveries).hasSize(1);
        }
    }

    @Test
    void theApiAppliesTheGuardWhereverAUrlIsGiven() {
        Shop shop = TestGateway.shared().newShop();
        String endpoint = shop.api()
                .post("/v1/webhook-endpoints", "{url: 'https://shop.example/', enabled: false}")
                .id();

        shop.api().post("/v1/webhook-endpoints", "{url: 'https://127.0.0.2/'}").isInvalid("url");
        shop.api()
                .send("PATCH", "/v1/webhook-endpoints/" + endpoint, json("{url: 'https://127.0.0.2/'}"))
                .isInvalid("url");
        shop.pay("{webhook_url: 'https://127.0.0.2/'}").isInvalid("webhook_url");
    }

    private static void assertRefused(WebhookTargetGuard guard, String url, Merchant merchant) {
        assertThatThrownBy(() -> guard.check(URI.create(url), merchant, "url"))
                .as(url)
                .isInstanceOf(Rejection.class);
    }

    private static Merchant merchant(boolean sandbox) {
        return Merchant.withDefaults("mer_1", "Shop", Instant.EPOCH)
                .sandbox(sandbox)
                .build();
    }
}
