package io.sarraf.backoffice.funds;

import static io.sarraf.platform.db.Sql.OF_TENANT;

import io.sarraf.ledger.EntryComparison;
import io.sarraf.ledger.Ledger;
import io.sarraf.ledger.Posting;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The {@code adjustments} table. Like the ledger, it only grows. */
public record Adjustments(Database database, Ledger ledger, Merchants merchants) {
    private static final String SELECT = "select * from adjustments " + OF_TENANT;

    /** @param vendorId null for the merchant itself */
    public record Request(
            @Nullable String vendorId,
            long amount,
            Currency currency,
            Adjustment.Against against,
            String reason,
            String author) {}

    public Adjustment post(Tenant tenant, Request request) {
        Instant now = merchants.now(tenant);
        var adjustment = new Adjustment(
                Ids.next("adj", now),
                tenant.merchantId(),
                tenant.livemode(),
                request.vendorId(),
                request.amount(),
                request.currency().getCurrencyCode(),
                request.against(),
                request.reason(),
                request.author(),
                now);
        var commit = new Commit(Sql.of(
                """
                insert into adjustments (merchant_id, livemode, id, vendor_id, amount, currency, against, reason, author, created_at)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                tenant,
                adjustment.id(),
                request.vendorId(),
                request.amount(),
                request.currency(),
                request.against(),
                request.reason(),
                request.author(),
                now));
        ledger.post(commit, tenant, null, request.currency(), List.of(adjustment.posting()), Map.of(), now);
        commit.runOn(database);
        return adjustment;
    }

    /** @param mode null for both */
    public Page<Adjustment> list(String merchantId, @Nullable Mode mode, Page.Request page) {
        return database.page(
                Sql.of("select * from adjustments where merchant_id = ?", merchantId)
                        .addIfGiven("and livemode = ?", mode == null ? null : mode == Mode.LIVE),
                page,
                Adjustments::map,
                Adjustment::id);
    }

    /** Reports an adjustment without its entry, and an entry without its adjustment, which would have no reason or author. */
    public void audit(Tenant tenant, BiConsumer<String, String> report) {
        var difference = new EntryComparison();
        ledger.entriesWithoutPayment(tenant).stream()
                .filter(entry -> entry.kind() == Posting.Kind.ADJUSTMENT)
                .forEach(difference::found);
        for (Adjustment adjustment : database.list(Sql.of(SELECT, tenant), Adjustments::map)) {
            Posting posting = adjustment.posting();
            difference.expect(
                    adjustment.id(), posting.debit(), posting.credit(), posting.amount(), adjustment.currency());
        }
        difference.idsThatDiffer().forEach(id -> report.accept(id, "The ledger does not agree with this adjustment."));
    }

    private static Adjustment map(Row row) throws SQLException {
        return new Adjustment(
                row.text("id"),
                row.text("merchant_id"),
                row.flag("livemode"),
                row.textOrNull("vendor_id"),
                row.number("amount"),
                row.text("currency"),
                row.constant("against", Adjustment.Against.class),
                row.text("reason"),
                row.text("author"),
                row.time("created_at"));
    }
}
