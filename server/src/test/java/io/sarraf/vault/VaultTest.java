package io.sarraf.vault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sarraf.platform.Json;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.crypto.MasterKey;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VaultTest {
    private static final String NO_ANSWER = "4000000000006801";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    @Test
    void aCardIsStoredOnlyEncryptedAndOnlyUntilItsOutcomeIsKnown() {
        FakeBank.Order order = gateway.bank.order().on(OperationKind.SALE, FakeBank.Behaviour.LOSE_ANSWER);
        String id = shop.api()
                .idempotent("k")
                .post(
                        Shop.PAYMENTS,
                        Shop.payment(
                                NO_ANSWER, "{currency: ?, reference: ?}", FakeBankRail.CAN_DO_NOTHING, order.reference))
                .id();
        String stored = "select sealed_card is not null from payments where id = ?";

        assertThat(gateway.database.sql(stored, id)).containsExactly("t");
        String dump = gateway.database.dump();
        assertThat(dump).contains(id);
        assertThat(Stream.of(
                        NO_ANSWER,
                        Shop.APPROVED,
                        shop.api().key(),
                        shop.credentials().path("webhook_secret").asText(),
                        gateway.admin.key()))
                .noneMatch(dump::contains);

        gateway.node
                .services()
                .payments()
                .recordOutcome(
                        new Tenant(shop.id(), Mode.TEST),
                        shop.get(id).text("/operations/0/id"),
                        new Outcome.Approved("ref"));
        assertThat(gateway.database.sql(stored, id)).containsExactly("f");
    }

    @Test
    void anEncryptedCardDecryptsOnlyForItsOwnerAndWithoutItsCvc() throws IOException {
        try (var database = new Database(
                new Secret(gateway.database.url()),
                1,
                new io.micrometer.core.instrument.simple.SimpleMeterRegistry())) {
            var vault = new Vault(Keyring.open(
                    database,
                    MasterKey.parse(
                            new Secret(
                                    Files.readString(gateway.database.dataDir().resolve("master.key"))),
                            "test"),
                    null));
            var tenant = new Tenant("mer_1", Mode.TEST);

            Ciphertext stored = vault.encrypt(card(), tenant, "pay_1");

            assertThat(vault.decrypt(stored, tenant, "pay_1").number().reveal()).isEqualTo(NO_ANSWER);
            assertThat(vault.decrypt(stored, tenant, "pay_1").cvc()).isNull();
            assertThatThrownBy(() -> vault.decrypt(stored, tenant, "pay_2")).hasMessageContaining("does not decrypt");
            assertThatThrownBy(() -> vault.decrypt(stored, new Tenant("mer_1", Mode.LIVE), "pay_1"))
                    .hasMessageContaining("does not decrypt");
        }
    }

    @Test
    void aCardCannotBePrintedOrSerialisedByAccident() {
        assertThat(card() + " " + card().number() + " " + card().cvc())
                .isEqualTo("card ending 6801 card ending 6801 [secret]");
        assertThatThrownBy(() -> Json.publish(card())).isInstanceOf(UncheckedIOException.class);
    }

    private static Card card() {
        return new Card(CardNumber.parse(NO_ANSWER).orElseThrow(), YearMonth.of(2060, 1), new Secret("737"), null);
    }
}
