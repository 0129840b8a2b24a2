package io.sarraf;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.client.WebhookVerifier;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.paynow.PaymentSession;
import io.sarraf.client.paynow.QueuedAction;
import io.sarraf.identity.Identity;
import io.sarraf.merchant.Logo;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.crypto.MasterKey;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.error.StartupFailure;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.text.Ibans;
import io.sarraf.platform.text.IpAddresses;
import io.sarraf.platform.text.Language;
import io.sarraf.platform.text.Text;
import io.sarraf.platform.text.Urls;
import io.sarraf.testing.Fuzz;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import io.sarraf.vault.CardExpiry;
import io.sarraf.vault.CardNumber;
import io.sarraf.web.compat.Uuids;
import io.sarraf.web.http.Query;
import io.sarraf.web.page.Messages;
import java.net.InetAddress;
import java.net.URI;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Base64;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Our parsers of a line of text. Requests, files and frames have fuzz tests of their own. */
class ParserFuzzTest {
    private static final int TRIES = 5_000;

    @Test
    void whatAPayerTypes() {
        Fuzz.texts(
                TRIES,
                List.of("4242 4242 4242 4242", "٤٢٤٢٤٢٤٢٤٢٤٢٤٢٤٢"),
                text -> CardNumber.parse(text)
                        .map(number -> assertThat(number.reveal()).matches("[0-9]{12,19}")));
        Fuzz.texts(TRIES, List.of("12/30", "1 / 2031", "0130"), CardExpiry::parse);
        Fuzz.texts(
                TRIES,
                List.of("123456", "۱۲۳ ۴۵۶"),
                text -> Text.digits(text, 4, 8).map(code -> assertThat(code).matches("[0-9]{4,8}")));
        Fuzz.texts(
                TRIES,
                List.of("ly53 0270 0100 0000 0000 0001 1", "GB82WEST12345698765432"),
                text -> Ibans.parse(text)
                        .map(iban -> assertThat(Ibans.parse(iban)).contains(iban)));
        for (Language language : Language.values()) {
            Fuzz.texts(
                    TRIES,
                    List.of("150", "12,345", "1 200.5", "١٢٫٥"),
                    text -> Messages.in(language)
                            .parseAmount(text, Currency.getInstance("LYD"))
                            .map(amount -> assertThat(amount).isBetween(1L, Amounts.MAX)));
        }
    }

    @Test
    void addressesAndUrls() {
        Fuzz.texts(
                TRIES,
                List.of("192.0.2.1", "2001:db8::1", "::ffff:192.0.2.1"),
                text -> IpAddresses.literal(text).map(IpAddresses::subscriber));
        Fuzz.texts(
                TRIES,
                List.of("10.1.0.0/16", "2001:db8::/32"),
                text -> IpAddresses.ranges(List.of(text)).test(InetAddress.getLoopbackAddress()),
                StartupFailure.class);
        Fuzz.texts(
                TRIES,
                List.of("https://shop.example:8443/r?cart=7&n=a%26b#/done", "http://[::1]/x"),
                text -> Urls.parseWeb(text).map(url -> {
                    assertThat(Urls.origin(url)).matches("(?i)https?://[^\\s/?#]+");
                    return assertThat(Urls.withQuery(url, Map.of("paid", "a b")).getRawQuery())
                            .contains("paid=a");
                }));
    }

    @Test
    void queries() {
        Fuzz.texts(
                4 * TRIES,
                List.of(
                        "q=a%20b&n=5&currency=MAD&mode=test&from=2027-01-31T00:00:00%2B01:00&day=2027-01-31&limit=5&cursor=pay_1",
                        "from=2027-01-31"),
                text -> {
                    var query = new Query(text);
                    return List.of(
                            query.text("q").value(),
                            query.number("n", 0, 9).value(),
                            query.currency("currency").value(),
                            query.choice("mode", Mode.class).value(),
                            query.time("from", LocalTime.MAX).value(),
                            query.date("day").value(),
                            query.page());
                },
                Rejection.class);
    }

    @Test
    void ids() {
        String id = "pay_1k31bzbadc7bc9cdh3fmepe3cmbx";
        Fuzz.texts(
                TRIES,
                List.of(Uuids.of(id, 3)),
                text -> Uuids.idPrefix("pay", text).map(prefix -> Uuids.serial(text)));
        Fuzz.texts(
                TRIES,
                List.of(id.replace("pay", "re") + "002"),
                text -> Payment.findPaymentIdOf(text)
                        .map(owner -> assertThat(owner).hasSameSizeAs(id)));
    }

    @Test
    void aPayersLinkOpensOnlyAsItWasSigned() {
        TestGateway gateway = TestGateway.shared();
        URI link = URI.create(gateway.newShop().checkout("{}").text("/checkout_url"));
        int cut = link.getPath().lastIndexOf('/') + 1;
        String token = link.getPath().substring(cut);
        Fuzz.texts(200, List.of(token), text -> {
            int status = HtmlPage.open(link.resolve(link.getPath().substring(0, cut) + "x")
                                    .toString()
                                    .replaceFirst("x$", "")
                            + Urls.encode(Text.cut(text, 500)))
                    .response()
                    .statusCode();
            assertThat(status).isIn(text.equals(token) ? List.of(200) : List.of(400, 404));
            return Optional.of(status).filter(code -> code == 200);
        });
    }

    @Test
    void theClientsSignatureHeadersAndJson() {
        String secret = "whsec_" + Base64.getEncoder().encodeToString(new byte[24]);
        String body = "{\"id\":\"evt_1\",\"type\":\"payment.completed\",\"data\":{}}";
        long now = Instant.now().getEpochSecond();
        String headers = "evt_1|" + now + "|"
                + Testing.unchecked(() -> new com.standardwebhooks.Webhook(secret).sign("evt_1", now, body));
        Fuzz.texts(
                TRIES,
                List.of(headers),
                text -> {
                    List<String> parts = List.of((text + "||").split("\\|", -1));
                    new WebhookVerifier(secret)
                            .verify(
                                    body.getBytes(UTF_8),
                                    Map.of(
                                            "webhook-id",
                                            parts.get(0),
                                            "webhook-timestamp",
                                            parts.get(1),
                                            "webhook-signature",
                                            parts.get(2))::get);
                    return assertThat(parts.getFirst()).isEqualTo("evt_1");
                },
                io.sarraf.client.WebhookVerificationException.class);
        Fuzz.texts(
                TRIES,
                List.of(body),
                text -> JsonObject.tryParse(text)
                        .map(object ->
                                assertThat(JsonObject.parse(object.toJson())).isEqualTo(object)));
    }

    @Test
    void whatAnOperatorOrABankTypes() {
        Fuzz.texts(TRIES, List.of("@Payer.one", "payer_1"), Identity::parseHandle);
        Fuzz.texts(TRIES, List.of("iVBORw0KGgoAAAANSUhEUg==", "data:image/jpeg;base64,/9j/4AAQ"), Logo::parse);
        Fuzz.texts(
                TRIES,
                List.of(Base64.getEncoder().encodeToString(new byte[32])),
                text -> MasterKey.parse(new Secret(text), "the key"),
                StartupFailure.class);
    }

    @Test
    void aNameIsNotARange() {
        assertThatThrownBy(() -> IpAddresses.ranges(List.of("localhost/32"))).isInstanceOf(StartupFailure.class);
    }

    @Test
    void theClientsStoredSessionsAndActions() {
        String session =
                "{orderId: 'o1', amountMinor: 5, currency: 'LYD', status: 'otp_required', paymentId: 'p1', token: 't', provider: 'paynow', expiresAt: '2027-01-31T00:00:00Z', unansweredKey: 'k', unansweredSince: '2027-01-31T00:00:00Z'}";
        JsonNode action = json(
                "{kind: 'validate_account', session: " + session
                        + ", arguments: {account: '1', institution: {institutionCode: 'a'}}, idempotencyKey: 'k', queuedAt: '2027-01-31T00:00:00Z'}");
        Function<PaymentSession, ?> everyField = read -> Arrays.asList(
                read.state(),
                read.orderId(),
                read.amountMinor(),
                read.currency(),
                read.expiresAt(),
                read.accountProvider(),
                read.statusMessage());
        Fuzz.run(
                TRIES,
                dice -> Fuzz.mutate(json(session), dice),
                bytes -> everyField.apply(PaymentSession.parse(new String(bytes, UTF_8))),
                IllegalArgumentException.class);
        Fuzz.run(
                TRIES,
                dice -> Fuzz.mutate(action, dice),
                bytes -> {
                    QueuedAction read = QueuedAction.parse(new String(bytes, UTF_8));
                    return List.of(
                            read.kind(), read.queuedAt(), read.idempotencyKey(), everyField.apply(read.session()));
                },
                IllegalArgumentException.class);
    }
}
