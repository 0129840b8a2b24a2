package io.sarraf.rail.adapter.iso8583;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.app.Node;
import io.sarraf.platform.input.Fields;
import io.sarraf.rail.simulator.FakeIsoHost;
import io.sarraf.rail.simulator.RailFixture;
import io.sarraf.rail.simulator.RailSimulator.Fault;
import io.sarraf.testing.Api;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Iso8583Test {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop("{name: 'Café 📚 Atlas'}");
    private final FakeIsoHost host = new FakeIsoHost();

    @AfterEach
    void stop() {
        host.close();
        assertThat(host.complaints).isEmpty();
    }

    @Test
    void eachKindOfMessageHasItsFields() {
        connect(host.config(RailFixture.LONG_TIMEOUT_MS));
        String id = shop.pay(
                        "{amount: 12345, currency: 'KWD', capture_method: 'manual', three_d_secure: {eci: '05', cavv: 'AAABBEg0VhI0VniQEjRWAAAAAAA=', ds_transaction_id: 'ds-1'}}")
                .is(201, "{status: 'authorized', payment_method: {auth_code: 'A1B2C3', three_d_secure: 'external'}}")
                .id();
        shop.capture(id, "{amount: 12000}");
        shop.refund(id, "{amount: 500}").is(201, "{status: 'succeeded'}");
        shop.cancel(shop.hold());

        assertThat(host.received)
                .extracting(message -> message.path("0").asText())
                .containsExactly("0800", "0100", "0220", "0200", "0100", "0420");
        JsonNode hold = host.received.get(1);
        Response.assertContains(
                hold,
                json(
                        "{2: ?, 3: '000000', 4: '000000012345', 14: '6012', 32: '4711', 41: 'TERM0001', 42: '000000000012345', 49: '414', 48: 'CV003737EC00205AV028AAABBEg0VhI0VniQEjRWAAAAAAA=DS004ds-1'}",
                        Shop.APPROVED));
        assertThat(hold.path("43").asText().strip()).isEqualTo("Cafe  Atlas");
        Response.assertContains(
                host.received.get(2),
                json(
                        "{2: ?, 4: '000000012000', 37: ?, 38: 'A1B2C3', 90: ?}",
                        Shop.APPROVED,
                        hold.get("37"),
                        "0100" + hold.path("11").asText() + hold.path("7").asText() + "00000004711" + "0".repeat(11)));
        Response.assertContains(host.received.get(3), json("{2: ?, 3: '200000', 4: '000000000500'}", Shop.APPROVED));
        Response.assertContains(host.received.get(5), json("{39: '17'}"));
        assertThat(host.connections()).isOne();
        assertThat(gateway.database.sql("select id from stash where merchant_id = ?", shop.id()))
                .as("only the card that can still be refunded")
                .hasSize(1);
    }

    @Test
    void aSavedCardQuotesItsFirstPaymentAndRequired3dSecureFails() {
        connect(host.config(RailFixture.LONG_TIMEOUT_MS));
        String card = shop.save(Shop.APPROVED);
        shop.api()
                .post(Shop.PAYMENTS, "{amount: 100, currency: 'MAD', payment_method_id: ?, off_session: true}", card)
                .is(201, "{status: 'captured'}");
        assertThat(host.received("0200").getFirst().path("48").asText())
                .endsWith("OR012" + host.received("0100").getFirst().path("37").asText())
                .doesNotContain("CV");

        shop.pay("{require_3ds: true}").is(201, "{status: 'failed', failure: {code: 'authentication_failed'}}");
        assertThat(host.debits()).isEqualTo(2);
    }

    @Test
    void aSaleWaitsForSignOnAndTheSessionReconnectsByItself() throws Exception {
        host.signOnLatch = new CountDownLatch(1);
        connect(host.config(RailFixture.LONG_TIMEOUT_MS).put("echo_seconds", 1));
        Future<Response> sale = Testing.inBackground(shop::pay);
        eventually(() -> assertThat(shop.paymentIds()).hasSize(1));
        host.signOnLatch.countDown();
        sale.get().is(201, "{status: 'captured'}");
        eventually(() -> assertThat(host.received("0800"))
                .extracting(message -> message.path("70").asText())
                .startsWith("001", "301"));

        host.sendToGateway(json("{0: '0800', 7: '1220020000', 11: '000777', 70: '301'}"));
        eventually(() -> assertThat(host.received("0810"))
                .extracting(message -> message.path("11").asText())
                .containsExactly("000777"));

        host.disconnect();
        eventually(() -> assertThat(host.received("0800").stream()
                        .filter(message -> message.path("70").asText().equals("001")))
                .hasSize(2));
        shop.pay().is(201, "{status: 'captured'}");
    }

    @Test
    void aReversalIsRepeatedUntilItIsAcknowledgedEvenByAnotherConnection() {
        connect(host.config(RailFixture.SHORT_TIMEOUT_MS));
        host.next(Fault.LOSE_ANSWER, Fault.LOSE_REQUEST);

        String id = shop.pay().is(201, "{status: 'processing'}").id();
        eventually(() -> assertThat(host.received("0420")).hasSize(1));
        assertThat(host.taken()).isEqualTo(9000);
        host.disconnect();

        shop.awaitPayment(id, "{status: 'failed', failure: {code: 'rail_unavailable'}}");
        assertThat(host.received("0200|042."))
                .extracting(message -> message.path("0").asText())
                .startsWith("0200", "0420", "0421")
                .containsOnlyOnce("0200", "0420");
        assertThat(host.received("042."))
                .extracting(message ->
                        message.path("11").asText() + message.path("39").asText())
                .containsOnly(host.received("0420").getFirst().path("11").asText() + "68");
        assertThat(host.taken()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"39, 10", "39, 68", "4, 000000000001", "37, 999999999999"})
    void aReplyThatIsInDoubtOrAboutSomethingElseIsReversed(String field, String value) {
        connect(host.config(RailFixture.SHORT_TIMEOUT_MS));
        host.tamper = reply -> reply.path("0").asText().equals("0210") ? reply.put(field, value) : reply;

        shop.awaitPayment(shop.pay().id(), "{status: 'failed'}");

        assertThat(host.taken()).isZero();
        shop.assertNoMoneyMoved();
    }

    @Test
    void anApprovalThatItsReversalOvertookIsReversedAgainUnderTheIdsThatItWasMadeWith() {
        String rail = RailFixture.add(gateway, shop, "iso8583", host.config(RailFixture.SHORT_TIMEOUT_MS), "{}")
                .id();
        host.remembersReversals = false;
        host.next(Fault.LATE_REQUEST);
        shop.awaitPayment(shop.pay().id(), "{status: 'failed'}");

        host.release();

        eventually(() -> assertThat(host.received("0420")).hasSize(2));
        eventually(() -> assertThat(host.taken()).isZero());
        String hold = shop.hold();
        gateway.admin
                .send(
                        "PATCH",
                        "/admin/v1/merchants/" + shop.id() + "/rails/" + rail,
                        json("{config: {terminal_id: 'TERM0002'}}"))
                .is(200);
        shop.cancel(hold);
        eventually(() -> assertThat(host.received("0420"))
                .hasSize(3)
                .extracting(message -> message.path("41").asText())
                .containsOnly("TERM0001"));
    }

    @Test
    void aRefusedRepeatOfACaptureIsNoDecline() {
        connect(host.config(RailFixture.SHORT_TIMEOUT_MS));
        String id = shop.hold();
        host.next(Fault.LOSE_ANSWER, Fault.DECLINE);

        shop.capture(id, "{}").is(200, "{capture_pending: true}");

        shop.awaitPayment(id, "{status: 'captured'}");
        assertThat(host.taken()).isEqualTo(9000);
    }

    @Test
    void twoNodesNeverShareATraceNumber() {
        connect(host.config(RailFixture.LONG_TIMEOUT_MS));
        try (Node other = gateway.anotherNode()) {
            List<Api> nodes =
                    List.of(shop.api(), new Api(other.baseUrl(), shop.api().key()));

            concurrently(
                    30,
                    i -> nodes.get(i % 2)
                            .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{amount: ?}", i + 1))
                            .is(201, "{amount_captured: ?}", i + 1));

            assertThat(host.connections()).isEqualTo(2);
            assertThat(host.received)
                    .extracting(message -> message.path("11").asText())
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void tlsIsTheDefaultAndChecksTheHostsCertificateAndName(@TempDir Path scratch) throws Exception {
        Path store = scratch.resolve("host.p12");
        assertThat(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "keytool")
                                        .toString(),
                                "-genkeypair",
                                "-alias",
                                "host",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=host",
                                "-ext",
                                "san=ip:127.0.0.1",
                                "-storepass",
                                "secret",
                                "-keystore",
                                store.toString())
                        .start()
                        .waitFor())
                .isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), "secret".toCharArray());
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(keys, "secret".toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        String pem = "-----BEGIN CERTIFICATE-----\n"
                + Base64.getMimeEncoder()
                        .encodeToString(keys.getCertificate("host").getEncoded()) + "\n-----END CERTIFICATE-----";
        try (var secure = new FakeIsoHost(tls.getServerSocketFactory())) {
            ObjectNode config = secure.config(RailFixture.LONG_TIMEOUT_MS).without("tls");
            RailFixture.add(gateway, shop, "iso8583", config, "{priority: 1}");
            RailFixture.add(
                    gateway,
                    shop,
                    "iso8583",
                    config.put("ca_certificate", pem).deepCopy().put("host", "localhost"),
                    "{priority: 2}");
            RailFixture.add(gateway, shop, "iso8583", config, "{priority: 3}");

            shop.get(shop.pay().id())
                    .is(
                            200,
                            "{status: 'captured', operations: [{status: 'failed'}, {status: 'failed'}, {status: 'succeeded'}]}");
            assertThat(secure.debits()).isOne();
        }
    }

    @Test
    void theDefaultProfileGivesThePublishedFrameAndOthersReadWhatTheyWrite() throws IOException {
        var message = new Message(
                0x100,
                Map.of(
                        2,
                        "4111111111111111",
                        3,
                        "000000",
                        4,
                        "000000001000",
                        7,
                        "1220020000",
                        11,
                        "000123",
                        41,
                        "TERM0001",
                        49,
                        "840"));
        assertThat(new MessageCodec(AcquirerProfile.DEFAULT).frame(message))
                .asHexString()
                .isEqualToIgnoringCase("004b" + hex("0100") + "7220000000808000"
                        + hex("164111111111111111000000000000001000" + "1220020000000123TERM0001840"));

        var hexed = new MessageCodec(AcquirerProfile.read(new Fields(
                json("{bitmap: 'hex', length: 'ascii4', header: '6000010000', fields: {41: 'an10', 14: 'omit'}}"))));
        assertThat(new String(hexed.frame(new Message(0x810, Map.of(14, "6012", 41, "T1"))), US_ASCII))
                .isEqualTo("0035`\0\1\0\0" + "0810" + "0000000000800000" + "T1        ");
        var ebcdic = new MessageCodec(AcquirerProfile.read(new Fields(json("{encoding: 'ebcdic'}"))));
        assertThat(ebcdic.frame(message)).asHexString().startsWith("004BF0F1F0F07220000000808000F1F6F4");
        for (MessageCodec codec : List.of(hexed, ebcdic)) {
            Message read = codec.read(new DataInputStream(new ByteArrayInputStream(codec.frame(message))))
                    .orElseThrow();
            message.fields()
                    .forEach((field, text) -> assertThat(read.get(field)).isEqualTo(text));
        }
    }

    @Test
    void theCardOfAReversedSaleIsErasedADayLater() {
        connect(host.config(RailFixture.SHORT_TIMEOUT_MS));
        host.tamper = reply -> reply.path("0").asText().equals("0210") ? reply.put("11", "000000") : reply;
        shop.awaitPayment(shop.pay().id(), "{status: 'failed'}");
        String kept = "select id from stash where merchant_id = ?";
        assertThat(gateway.database.sql(kept, shop.id())).hasSize(1);

        shop.advance(Duration.ofHours(25));
        eventually(() -> assertThat(gateway.database.sql(kept, shop.id())).isEmpty());
    }

    private void connect(ObjectNode config) {
        RailFixture.add(gateway, shop, "iso8583", config, "{}");
    }

    private static String hex(String ascii) {
        return HexFormat.of().formatHex(ascii.getBytes(US_ASCII));
    }
}
