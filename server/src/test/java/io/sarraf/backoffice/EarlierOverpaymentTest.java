package io.sarraf.backoffice;

import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.app.Node;
import io.sarraf.platform.schema.Backup;
import io.sarraf.platform.secret.Secret;
import io.sarraf.testing.Api;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.TestPostgres;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The backup in {@code overpaid/} was made by 0.1.0. It sold 1,000.00 MAD for a vendor, paid that out and refunded it, then
 * sold and paid out 1,000.00 more. A payout of 1,000.00 EUR was returned.
 */
class EarlierOverpaymentTest {
    private static final Path FILES = Path.of("src/test/resources/overpaid");

    @Test
    void theDatabaseOpensAndShowsTheOverpaymentAsADebtUntilItIsRepaid() throws Exception {
        JsonNode keys = json(Files.readString(FILES.resolve("keys.json")));
        var database = new TestPostgres();
        try (InputStream backup = Files.newInputStream(FILES.resolve("backup.zip"))) {
            Backup.restore(new Secret(database.url()), backup);
        }
        Files.copy(
                FILES.resolve("master.key"),
                Files.createDirectories(database.dataDir()).resolve("master.key"));

        try (var node = new Node(TestGateway.settings(database.dataDir(), database.url(), List.of()), List.of())) {
            node.start();
            var admin = new Api(node.baseUrl(), keys.path("admin_key").asText());
            Shop shop = Shop.sandbox(node.baseUrl(), keys);

            shop.funds(admin)
                    .is(
                            200,
                            "{data: [{currency: 'EUR', debts: []}, {currency: 'MAD', totals: {collected: 100000, paid_out: 200000, shortfall: 100000}, debts: [{vendor: ?, amount: 100000}]}]}",
                            keys.path("vendor"));
            admin.get("/admin/v1/audit")
                    .is(
                            200,
                            "{ok: false, problems: [{payment_id: ?, message: 'With it, the operator paid out 100000 more than it held for the merchant and its vendors.'}]}",
                            keys.path("overpayment"));
            shop.api()
                    .get("/v1/balance")
                    .is(200, "{data: [{held_back: [{reason: 'account_returned', amount: 100000}]}, {payable: 0}]}");
            assertThat(
                            database.sql(
                                    "select currency || ' ' || sum(amount) from totals where name like 'sales/%/merchant_payable' group by currency order by 1"))
                    .as("the earlier sales, for a delay that is set later")
                    .containsExactly("EUR 100000", "MAD 100000");

            shop.pay();
            shop.batch(admin, "MAD").isError(409, "nothing_to_pay");

            shop.adjust(admin, "{vendor: ?, amount: 100000}", keys.path("vendor"))
                    .is(201);
            shop.batch(admin, "MAD").is(201, "{amount: 9000}");
            admin.get("/admin/v1/audit").is(200, "{ok: true}");
        }
    }
}
