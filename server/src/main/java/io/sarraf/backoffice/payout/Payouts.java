package io.sarraf.backoffice.payout;

import io.sarraf.ledger.Account;
import io.sarraf.ledger.Ledger;
import io.sarraf.ledger.LedgerEntry;
import io.sarraf.ledger.Posting;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.audit.LedgerAudit;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.webhook.EventType;
import io.sarraf.webhook.Events;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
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
                        "invalid_state", "It was returned, and the money is owed again. A later batch will pay it.");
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

    void add(Payout payout) {
        write(
                Sql.of(
                        """
                insert into payouts (merchant_id, livemode, id, batch_id, vendor_id, name, iban, amount, currency, status, event_count, created_at)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 1, ?)""",
                        payout.tenant(),
                        payout.id(),
                        payout.batchId(),
                        payout.vendor(),
                        payout.name(),
                        payout.iban(),
                        payout.amount(),
                        payout.currency(),
                        payout.status(),
                        payout.createdAt()),
                payout.payableAccount(),
                payout,
                1);
    }

    /** The payouts whose entries do not leave each account as their status implies. */
    public List<LedgerAudit.Problem> audit(Tenant tenant) {
        Map<String, Map<Account, Long>> balances = new TreeMap<>();
        BiConsumer<String, Map.Entry<Account, Long>> add = (id, part) ->
                balances.computeIfAbsent(id, key -> new HashMap<>()).merge(part.getKey(), part.getValue(), Long::sum);
        for (LedgerEntry entry : ledger.entriesOfPayouts(tenant)) {
            add.accept(String.valueOf(entry.operationId()), Map.entry(entry.credit(), entry.amount()));
            add.accept(String.valueOf(entry.operationId()), Map.entry(entry.debit(), -entry.amount()));
        }
        for (Payout payout : database.list(Sql.of(SELECT, tenant), Payouts::map)) {
            add.accept(payout.id(), Map.entry(payout.account(), -payout.amount()));
            add.accept(payout.id(), Map.entry(payout.payableAccount(), payout.amount()));
        }
        return balances.entrySet().stream()
                .filter(payout -> payout.getValue().values().stream().anyMatch(left -> left != 0))
                .map(payout -> new LedgerAudit.Problem(
                        tenant.merchantId(),
                        tenant.livemode(),
                        payout.getKey(),
                        "The ledger does not agree with this payout."))
                .toList();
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
