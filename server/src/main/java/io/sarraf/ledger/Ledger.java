package io.sarraf.ledger;

import io.sarraf.platform.Ids;
import io.sarraf.platform.Page;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import java.math.BigInteger;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Currency;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The double-entry books. Entries are only ever added, and only in the commit of the change that causes them. */
public final class Ledger {
    private static final String SELECT = "select * from ledger_entries where merchant_id = ? and livemode = ?";

    private final Database database;

    public Ledger(Database database) {
        this.database = database;
    }

    public void post(
            Commit commit, Tenant tenant, String paymentId, Currency currency, List<Posting> postings, Instant now) {
        Iterator<String> ids = Ids.next("le", now, postings.size());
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

    public List<Balance> balances(Tenant tenant) {
        return balances(tenant, Account.MERCHANT_PAYABLE, Account.MERCHANT_DIRECT, Account.REFUNDS_PENDING);
    }

    public List<Balance> vendorBalances(Tenant tenant, String vendorId) {
        return balances(tenant, Account.vendor(vendorId), Account.vendorRefundsPending(vendorId));
    }

    /** @param accounts one party's, the payable one first */
    private List<Balance> balances(Tenant tenant, Account... accounts) {
        List<String> all = Stream.of(accounts).map(Account::name).toList();
        String payable = all.getFirst();
        return database.list(
                Sql.of("""
                select currency,
                    sum(amount * ((credit = any(?))::int - (debit = any(?))::int)) as amount,
                    sum(amount * ((credit = ?)::int - (debit = ?)::int)) as payable
                from ledger_entries where merchant_id = ? and livemode = ? and (credit = any(?) or debit = any(?))
                group by currency order by currency""", all, all, payable, payable, tenant, all, all),
                row -> new Balance(
                        row.text("currency"), new BigInteger(row.text("amount")), new BigInteger(row.text("payable"))));
    }

    public Page<LedgerEntry> entries(
            Tenant tenant, @Nullable String paymentId, @Nullable Currency currency, Page.Request page) {
        Sql select = Sql.of(SELECT, tenant)
                .addIfGiven("and payment_id = ?", paymentId)
                .addIfGiven("and currency = ?", currency);
        return database.page(select, page, Ledger::map, LedgerEntry::id);
    }

    /** The entries of every payment id after one and up to another, or to the end. */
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
