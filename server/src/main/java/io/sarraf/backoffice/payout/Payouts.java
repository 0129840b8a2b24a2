package io.sarraf.backoffice.payout;

import io.sarraf.ledger.Account;
import io.sarraf.ledger.Ledger;
import io.sarraf.ledger.Posting;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.webhook.EventType;
import io.sarraf.webhook.Events;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code payouts} table. Each change of one is a single commit with its posting and its event. */
public final class Payouts {
    private static final String SELECT = "select * from payouts where merchant_id = ? and livemode = ?";

    private final Database database;
    private final Ledger ledger;
    private final Events events;
    private final Merchants merchants;

    public Payouts(Database database, Ledger ledger, Events events, Merchants merchants) {
        this.database = database;
        this.ledger = ledger;
        this.events = events;
        this.merchants = merchants;
    }

    public Payout get(Tenant tenant, String id) {
        return database.first(Sql.of(SELECT + " and id = ?", tenant, id), Payouts::map)
                .orElseThrow(() -> Rejection.notFound("payout"));
    }

    public Page<Payout> list(Tenant tenant, Page.Request page) {
        return database.page(Sql.of(SELECT, tenant), page, Payouts::map, Payout::id);
    }

    public Page<Payout> inBatch(String batchId, Page.Request page) {
        return database.page(
                Sql.of("select * from payouts where batch_id = ?", batchId), page, Payouts::map, Payout::id);
    }

    /** Marks a payout as paid or returned. Repeating the call changes nothing. */
    public Payout mark(String batchId, String id, Payout.Status to, @Nullable String reason) {
        while (true) {
            Payout payout = database.first(
                            Sql.of("select * from payouts where batch_id = ? and id = ?", batchId, id), Payouts::map)
                    .orElseThrow(() -> Rejection.notFound("payout"));
            if (payout.status() == to) {
                return payout;
            } else if (payout.status() == Payout.Status.RETURNED) {
                throw Rejection.conflict(
                        "invalid_state",
                        "It was returned, and the money is owed again. A later batch will pay it once the account is confirmed or changed.");
            } else if (changeStatus(payout, to, reason)) {
                return payout.with(to, reason);
            }
        }
    }

    /** @return false if another request has changed its status first */
    boolean changeStatus(Payout payout, Payout.Status to, @Nullable String reason) {
        int sequence = payout.status() == Payout.Status.PENDING ? 2 : 3;
        return write(
                Sql.of(
                        "update payouts set status = ?, reason = ?, event_count = ? where merchant_id = ? and livemode = ? and id = ? and status = ?",
                        to,
                        reason,
                        sequence,
                        payout.tenant(),
                        payout.id(),
                        payout.status()),
                payout.account(),
                payout.with(to, reason),
                sequence);
    }

    /** @param held what the operator holds for the merchant and its vendors, which the audit compares with the batch */
    void add(Payout payout, BigInteger held) {
        write(
                Sql.of(
                        """
                insert into payouts (merchant_id, livemode, id, batch_id, vendor_id, name, iban, amount, currency, status, event_count, created_at, held)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 1, ?, ?)""",
                        payout.tenant(),
                        payout.id(),
                        payout.batchId(),
                        payout.vendor(),
                        payout.name(),
                        payout.iban(),
                        payout.amount(),
                        payout.currency(),
                        payout.status(),
                        payout.createdAt(),
                        new BigDecimal(held)),
                payout.payableAccount(),
                payout,
                1);
    }

    List<Payout> all(Tenant tenant) {
        return database.list(Sql.of(SELECT, tenant), Payouts::map);
    }

    private boolean write(Sql guard, Account from, Payout after, int sequence) {
        Instant now =
                merchants.now(merchants.get(after.merchantId()), after.tenant().mode());
        Map.Entry<Posting.Kind, EventType> step = switch (after.status()) {
            case PENDING -> Map.entry(Posting.Kind.PAYOUT, EventType.PAYOUT_CREATED);
            case PAID -> Map.entry(Posting.Kind.PAYOUT_PAID, EventType.PAYOUT_PAID);
            case RETURNED -> Map.entry(Posting.Kind.PAYOUT_RETURNED, EventType.PAYOUT_RETURNED);
        };
        var commit = new Commit(guard);
        if (after.status() == Payout.Status.RETURNED) {
            PayoutAccounts.markReturned(commit, after);
        }
        ledger.post(
                commit,
                after.tenant(),
                null,
                Currency.getInstance(after.currency()),
                List.of(new Posting(step.getKey(), from, after.account(), after.amount(), after.id())),
                Map.of(),
                now);
        events.publish(
                commit,
                after.tenant(),
                after.id(),
                List.of(new Events.NewEvent(step.getValue(), sequence, after)),
                null,
                now);
        return commit.runOn(database);
    }

    private static Payout map(Row row) throws SQLException {
        return PayoutBuilder.builder()
                .id(row.text("id"))
                .batchId(row.text("batch_id"))
                .merchantId(row.text("merchant_id"))
                .livemode(row.flag("livemode"))
                .name(row.text("name"))
                .iban(row.text("iban"))
                .amount(row.number("amount"))
                .currency(row.text("currency"))
                .status(row.constant("status", Payout.Status.class))
                .createdAt(row.time("created_at"))
                .vendor(row.textOrNull("vendor_id"))
                .reason(row.textOrNull("reason"))
                .build();
    }
}
