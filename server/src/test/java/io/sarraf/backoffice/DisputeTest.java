package io.sarraf.backoffice;

import static io.sarraf.testing.Testing.concurrently;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DisputeTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final String id = shop.pay().id();

    @AfterEach
    void theAuditIsClean() {
        gateway.assertAuditIsClean(shop);
    }

    @Test
    void aDisputedPaymentCannotBeRefundedUntilItIsWon() {
        String dispute = shop.dispute(id, "{reason: 'not received'}")
                .is(201, "{status: 'open', amount: 9000}")
                .id();
        shop.assertBalance(0, 0);
        shop.refund(id, "{amount: 1}").isError(409, "amount_too_high");
        shop.dispute(id, "{}").isError(409, "amount_too_high");

        shop.api()
                .post("/v1/disputes/" + dispute + "/evidence", "{text: 'It was signed for.'}")
                .is(200, "{status: 'under_review', evidence: 'It was signed for.'}");
        concurrently(3, again -> close(dispute, "won").is(200, "{status: 'won', amount_debited: 0}"));

        shop.assertBalance(9000, 9000);
        close(dispute, "lost").isError(409, "invalid_state");
        shop.api()
                .post("/v1/disputes/" + dispute + "/evidence", "{text: 'More.'}")
                .isError(409, "invalid_state");
        shop.refund(id, "{}").is(201, "{amount: 9000}");
        assertThat(shop.history(id))
                .containsExactly("payment.completed", "payment.disputed", "dispute.won", "payment.refunded");
    }

    @Test
    void aRefundAndADisputeAtOnceTakeTheMoneyOnce() {
        List<Response> answers = concurrently(2, which -> which == 0 ? shop.refund(id, "{}") : shop.dispute(id, "{}"));

        assertThat(answers).extracting(Response::status).containsExactlyInAnyOrder(201, 409);
        shop.assertBalance(0, 0);
    }

    @Test
    void aChargebackOfWhatWasRefundedIsNotTakenFromTheMerchantAgain() {
        shop.refund(id, "{amount: 6000}");
        String dispute = gateway.admin
                .post("/admin/v1/merchants/" + shop.id() + "/payments/" + id + "/disputes", "{amount: 9000}")
                .is(201, "{amount_debited: 3000}")
                .id();

        shop.api().post("/v1/disputes/" + dispute + "/accept").isError(409, "operator_must_decide");
        shop.api().get("/v1/disputes/" + dispute).is(200, "{status: 'open'}");
        close(dispute, "lost").is(200, "{status: 'lost'}");

        shop.assertBalance(0, 0);
        shop.get(id).is(200, "{troubles: [{kind: 'paid_out_unplanned', amount: 6000}]}");
        assertThat(shop.history(id)).endsWith("payment.flagged");
        gateway.admin
                .post(
                        "/admin/v1/merchants/" + shop.id() + "/payments/" + id + "/resolve",
                        "{subject: ?, outcome: 'settled', reason: 'Our loss.'}",
                        dispute)
                .is(200, "{flagged: false}");
    }

    @Test
    void anAcceptedDisputeThatTheBankReversesIsCreditedOnce() {
        String dispute = shop.dispute(id, "{}").id();
        shop.api().post("/v1/disputes/" + dispute + "/accept").is(200, "{status: 'lost', reversed_at: null}");
        shop.assertBalance(0, 0);

        concurrently(3, again -> close(dispute, "won").is(200, "{status: 'won', amount_debited: 0}"));

        shop.assertBalance(9000, 9000);
        assertThat(shop.api()
                        .get("/v1/disputes/" + dispute)
                        .body()
                        .path("reversed_at")
                        .isTextual())
                .isTrue();
        assertThat(shop.history(id)).endsWith("dispute.lost", "dispute.won");
        close(dispute, "lost").isError(409, "invalid_state");
        shop.refund(id, "{}").is(201, "{amount: 9000}");
    }

    @Test
    void aReversalGivesTheMerchantAndSuspenseEachWhatItPaid() {
        shop.refund(id, "{amount: 6000}");
        String dispute = shop.dispute(id, "{amount: 9000}").id();
        close(dispute, "lost").is(200);

        close(dispute, "won").is(200);

        shop.assertBalance(3000, 3000);
        shop.get(id).is(200, "{troubles: []}");
        shop.funds(gateway.admin).is(200, "{data: [{totals: {collected: 3000, suspense: 0}}]}");
    }

    @Test
    void aLostDisputeIsDebitedFromWhatTheMerchantGotBackSinceItOpened() {
        shop.refund(id, "{amount: 4000}").is(201);
        String first = shop.dispute(id, "{amount: 5000}").id();
        String second = shop.dispute(id, "{amount: 4000}")
                .is(201, "{amount_debited: 0}")
                .id();

        shop.api()
                .post("/v1/test/disputes/" + first + "/close", "{outcome: 'won'}")
                .is(200);
        shop.api()
                .post("/v1/test/disputes/" + second + "/close", "{outcome: 'lost'}")
                .is(200, "{amount_debited: 4000}");

        shop.assertBalance(1000, 1000);
    }

    @Test
    void filesAreKeptOnceEachAndWithinTheirLimit() {
        String path = "/v1/disputes/" + shop.dispute(id, "{}").id() + "/files";
        shop.api()
                .send("POST", path + "?name=receipt.txt", "signed".getBytes(UTF_8))
                .is(201);
        String file = shop.api()
                .send("POST", path + "?name=receipt.txt", "signed".getBytes(UTF_8))
                .is(201, "{files: [{name: 'receipt.txt', size: 6}]}")
                .text("/files/0/id");

        Response download = shop.api().get(path + "/" + file);
        assertThat(download.http().body()).isEqualTo("signed");
        assertThat(download.header("Content-Disposition")).startsWith("attachment");
        assertThat(shop.api().declare(path + "?name=big.pdf", Disputes.MAX_FILE_BYTES + 1))
                .contains(" 413 ");
        shop.dispute(shop.hold(), "{}").isError(409, "invalid_state");
    }

    private Response close(String dispute, String outcome) {
        return gateway.admin.post(
                "/admin/v1/merchants/" + shop.id() + "/disputes/" + dispute + "/close", "{outcome: ?}", outcome);
    }
}
