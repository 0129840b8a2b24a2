package io.sarraf.ledger;

import io.sarraf.platform.Ids;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Tenant;
import java.math.BigInteger;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Currency;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The double-entry ledger. Entries are only ever added, and only in the commit of the change that causes them. */
public final class Ledger {
    private static final String SELECT = "select * from ledger_entries where merchant_id = ? and livemode = ?";

    static final String TOTAL = "account/";

    private final Database database;
    private final RunningTotals totals;

    public Ledger(Database database, RunningTotals totals) {
        this.database = database;
        this.totals = totals;
    }

    /** @param figures other amounts for the running totals, passed here so that they share one row with the postings */
    public void post(
            Commit commit,
            Tenant tenant,
            @Nullable String paymentId,
            Currency currency,
            List<Posting> postings,
            Map<String, Long> figures,
            Instant now) {
        Map<String, Long> added = new HashMap<>(figures);
        for (Posting posting : postings) {
            added.merge(TOTAL + posting.credit().name(), posting.amount(), Long::sum);
            added.merge(TOTAL + posting.debit().name(), -posting.amount(), Long::sum);
        }
        RunningTotals.add(commit, tenant, currency, added);
        Iterator<String> ids = Ids.next(LedgerEntry.PREFIX, now, postings.size());
        for (Posting posting : postings) {
            commit.add(Sql.of(
                    """
                    insert into ledger_entries (merchant_id, livemode, id, kind, debit, credit, amount, currency,
                        payment_id, operation_id, created_at)
                    select ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ? from guard""",
                    tenant,
                    ids.next(),
                    posting.kind(),
                    posting.debit().name(),
                    posting.credit().name(),
                    posting.amount(),
                    currency,
                    paymentId,
                    posting.operationId(),
                    now));
        }
    }

    /** The accounts whose running totals are not the sums of their entries. Call it within one snapshot. */
    public List<String> driftedAccounts(Tenant tenant) {
        Map<String, BigInteger> drift = new TreeMap<>();
        totals.between(tenant, TOTAL, TOTAL + "~")
                .forEach(total ->
                        drift.put(total.name().substring(TOTAL.length()) + " in " + total.currency(), total.amount()));
        database.list(
                Sql.of(
                        "select debit, credit, currency, sum(amount) from ledger_entries where merchant_id = ? and livemode = ? group by 1, 2, 3",
                        tenant),
                row -> {
                    drift.merge(
                            row.text("debit") + " in " + row.text("currency"),
                            new BigInteger(row.text("sum")),
                            BigInteger::add);
                    return drift.merge(
                            row.text("credit") + " in " + row.text("currency"),
                            new BigInteger(row.text("sum")).negate(),
                            BigInteger::add);
                });
        drift.values().removeIf(left -> left.signum() == 0);
        return List.copyOf(drift.keySet());
    }

    /** Oldest first. */
    public List<LedgerEntry> entriesBetween(Tenant tenant, String afterId, String beforeId, int max) {
        return database.list(
                Sql.of(SELECT + " and id > ? and id < ? order by id limit ?", tenant, afterId, beforeId, max),
                Ledger::map);
    }

    /** The entries of payouts and adjustments. */
    public List<LedgerEntry> entriesWithoutPayment(Tenant tenant) {
        return database.list(Sql.of(SELECT + " and payment_id is null", tenant), Ledger::map);
    }

    public Page<LedgerEntry> entries(
            Tenant tenant, @Nullable String paymentId, @Nullable Currency currency, Page.Request page) {
        Sql select = Sql.of(SELECT, tenant)
                .addIfGiven("and payment_id = ?", paymentId)
                .addIfGiven("and currency = ?", currency);
        return database.page(select, page, Ledger::map, LedgerEntry::id);
    }

    /** The entries of payments with ids after {@code afterId}, up to and including {@code lastId} if that is given. */
    public List<LedgerEntry> entriesOfPayments(Tenant tenant, String afterId, @Nullable String lastId) {
        return database.list(
                Sql.of(SELECT, tenant).add("and payment_id > ?", afterId).addIfGiven("and payment_id <= ?", lastId),
                Ledger::map);
    }

    private static LedgerEntry map(Row row) throws SQLException {
        return new LedgerEntry(
                row.text("id"),
                row.constant("kind", Posting.Kind.class),
                new Account(row.text("debit")),
                new Account(row.text("credit")),
                row.number("amount"),
                row.text("currency"),
                row.textOrNull("payment_id"),
                row.textOrNull("operation_id"),
                row.time("created_at"));
    }
}
