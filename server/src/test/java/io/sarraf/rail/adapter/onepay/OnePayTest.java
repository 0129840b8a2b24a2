package io.sarraf.rail.adapter.onepay;

import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import io.sarraf.rail.simulator.FakeOnePay;
import io.sarraf.rail.simulator.RailFixture;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Base64;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OnePayTest {
    private static final String QR = "{amount: 25900, currency: 'LYD', payment_method: {type: 'qr_code'}}";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final FakeOnePay onePay = new FakeOnePay();

    @AfterEach
    void stop() {
        onePay.close();
    }

    @Test
    void aQrCodeIsPolledAndOnlyASuccessStatusPaysIt() throws Exception {
        connect();
        onePay.qrCode = pictureOf(FakeOnePay.QR);
        onePay.pendingStatus = "NOT_SETTLED";
        String id = shop.checkout(QR)
                .is(201, "{next_action: {qr_payload: ?}}", FakeOnePay.QR)
                .id();
        shop.advance(Duration.ofSeconds(5));
        eventually(() -> assertThat(onePay.received).contains("/check-status"));
        shop.get(id).is(200, "{status: 'requires_action'}");

        onePay.scan();
        shop.advance(Duration.ofSeconds(5));

        shop.awaitPayment(id, "{status: 'captured', operations: [{rail_reference: 'txn_1'}]}");
        shop.assertBalance(25_900, 0);
    }

    @Test
    void aQrCodePaidAfterItsTimeWaitsInSuspenseSinceOnePayCannotRefund() {
        connect();
        String id = shop.checkout(QR).id();
        shop.advance(Duration.ofMinutes(20));
        shop.awaitPayment(id, "{status: 'expired'}");

        onePay.scan();

        eventually(() -> {
            shop.advance(Duration.ofSeconds(10));
            assertThat(shop.history(id)).contains("payment.flagged");
        });
        shop.api().get("/v1/ledger/entries").is(200, "{data: [{credit: 'suspense', amount: 25900}]}");
    }

    @Test
    void aWalletTakesAWrongCodeThenANewOneAndIsNotPolledMeanwhile() {
        connect();
        Response payment = shop.checkout("{currency: 'LYD', payment_method: {type: 'bank_account'}}");
        HtmlPage form = HtmlPage.checkout(payment)
                .account("ALP", "88800014")
                .account("PNW", "091 234 5678")
                .shows("78")
                .code("000000")
                .submit("do", "resend");
        int asked = Collections.frequency(onePay.received, "/check-status");
        shop.api().get("/v1/balance").is(200, "{data: []}");

        form.code(FakeOnePay.CODE);

        shop.get(payment.id()).is(200, "{status: 'captured', operations: [{failure: {code: 'invalid_account'}}, {}]}");
        assertThat(onePay.received)
                .filteredOn("/paynow/initiate-payment-request"::equals)
                .hasSize(2);
        assertThat(onePay.received).filteredOn("/check-status"::equals).hasSize(asked);
        assertThat(onePay.debits()).isOne();
    }

    @Test
    void itCanPayThroughAnotherSarrafsPayNowApiWithSigning() {
        Shop upstream = gateway.newShop();
        RailFixture.add(
                gateway,
                shop,
                "onepay",
                json(
                        "{base_url: ?, api_key: ?, secret_key: ?, client_id: ?, signing_secret: ?}",
                        gateway.node.baseUrl() + "/compat/paynow",
                        upstream.credentials().get("publishable_key"),
                        upstream.api().key(),
                        upstream.id(),
                        upstream.api().post("/v1/request-signing").text("/secret")),
                "{}");

        HtmlPage.checkout(shop.checkout("{currency: 'LYD', payment_method: {type: 'bank_account'}}"))
                .account("PayNow", "0912345678")
                .code("123456");

        upstream.assertBalance(9000, 9000);
        shop.assertBalance(9000, 0);
    }

    @Test
    void aHugePictureIsNotOpenedAndAFarExpiryIsNotBelieved() throws Exception {
        var png = new ByteArrayOutputStream();
        javax.imageio.ImageIO.write(new BufferedImage(2_001, 1, BufferedImage.TYPE_INT_RGB), "png", png);
        assertThatThrownBy(() -> QrImageDecoder.payload(
                        "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray())))
                .hasMessageContaining("Too large");
        connect();
        onePay.answering(answer -> answer.toString()
                .replace("\"qrCode\"", "\"expiresAt\":\"9999-01-01T00:00:00Z\",\"qrCode\"")
                .getBytes(UTF_8));

        String id = shop.checkout(QR).is(201, "{status: 'requires_action'}").id();

        assertThat(gateway.database
                        .sql("select operations::text from payments where id = ?", id)
                        .getFirst())
                .contains("expires_at")
                .doesNotContain("9999-01");
    }

    private void connect() {
        RailFixture.add(gateway, shop, "onepay", onePay.config(RailFixture.LONG_TIMEOUT_MS), "{}");
    }

    private static String pictureOf(String text) throws Exception {
        BitMatrix code = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 200, 200);
        var image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_ARGB);
        IntStream.range(0, 200 * 200)
                .filter(i -> code.get(i % 200, i / 200))
                .forEach(i -> image.setRGB(i % 200, i / 200, 0xFF000000));
        var png = new ByteArrayOutputStream();
        javax.imageio.ImageIO.write(image, "png", png);
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
    }
}
