package io.sarraf.customer;

import static io.sarraf.platform.db.Sql.OF_TENANT;

import io.sarraf.platform.Json;
import io.sarraf.platform.Page;
import io.sarraf.platform.crypto.EncryptedColumn;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.vault.CardSummary;
import io.sarraf.vault.Vault;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cards on file. One is only ever added by the commit in which a rail approves it. */
public final class SavedCards {
    public static final EncryptedColumn NUMBERS = new EncryptedColumn("saved_cards", "sealed_card", Vault.LABEL, "id");

    private final Database database;

    public SavedCards(Database database) {
        this.database = database;
    }

    /** Adds nothing if its customer has been deleted meanwhile. The lock makes a deletion wait, and then see the card. */
    public static void add(Commit commit, SavedCard card) {
        Sql insert = Sql.of(
                """
                insert into saved_cards (merchant_id, livemode, id, customer_id, mandate_id, summary, sealed_card, network_reference, created_at)
                select ?, ?, ?, ?, ?, ?::json, ?, ?, ? from guard""",
                card.tenant(),
                card.id(),
                card.customerId(),
                card.mandateId(),
                Json.store(card.summary()),
                card.number(),
                card.networkReference(),
                card.createdAt());
        commit.add(
                card.customerId() == null
                        ? insert
                        : insert.add(
                                "where exists (select from customers " + OF_TENANT + " and id = ? for share)",
                                card.tenant(),
                                card.customerId()));
    }

    public Optional<SavedCard> find(Tenant tenant, String id) {
        return database.first(
                Sql.of("select * from saved_cards " + OF_TENANT + " and id = ?", tenant, id), SavedCards::map);
    }

    /** Finds a card that is not reserved for one mandate, so the merchant may use it for any payment. */
    public Optional<SavedCard> findUnreserved(Tenant tenant, String id) {
        return find(tenant, id).filter(card -> card.mandateId() == null);
    }

    public Page<SavedCard> list(Tenant tenant, @Nullable String customerId, Page.Request page) {
        return database.page(
                Sql.of("select * from saved_cards " + OF_TENANT + " and mandate_id is null", tenant)
                        .addIfGiven("and customer_id = ?", customerId),
                page,
                SavedCards::map,
                SavedCard::id);
    }

    public void erase(Tenant tenant, String id) {
        database.update(Sql.of("delete from saved_cards " + OF_TENANT + " and id = ?", tenant, id));
    }

    /** Erases a card that was given for this mandate alone, once the mandate has ended. */
    public static void eraseReserved(Commit commit, Tenant tenant, String id, String mandateId) {
        commit.add(Sql.of(
                "delete from saved_cards " + OF_TENANT
                        + " and id = ? and mandate_id = ? and exists (select from guard)",
                tenant,
                id,
                mandateId));
    }

    private static SavedCard map(Row row) throws SQLException {
        return new SavedCard(
                row.tenant(),
                row.text("id"),
                row.textOrNull("customer_id"),
                row.textOrNull("mandate_id"),
                row.json("summary", CardSummary.class),
                row.ciphertext("sealed_card"),
                row.textOrNull("network_reference"),
                row.time("created_at"));
    }
}
