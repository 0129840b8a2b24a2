package io.sarraf.backoffice.payout;

import static io.sarraf.platform.db.Sql.OF_TENANT;

import io.sarraf.ledger.EntryComparison;
import io.sarraf.ledger.HoldingsReader;
import io.sarraf.ledger.Ledger;
import io.sarraf.ledger.Posting;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Suspension;
import io.sarraf.payment.audit.LedgerAudit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Tenant;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Checks that payouts agree with the ledger, and that no batch paid what it must not. */
public record PayoutAudit(Database database, Ledger ledger, HoldingsReader reader, Payouts payouts, Merchants merchants)
        implements LedgerAudit.TenantCheck {
    /** The pending or paid payouts that began or deepened the present debt, among those with no record of what was held. */
    private static final String CAUSES_OF_DEBT = """
            with moves as (
                select id, kind, operation_id,
                       sum(amount * ((credit = 'merchant_payable' or credit like 'vendor:%')::int
                                   - (debit = 'merchant_payable' or debit like 'vendor:%')::int)) over (order by id)
                       + least(0, sum(amount * ((credit = 'suspense')::int - (debit = 'suspense')::int)) over (order by id)) as held
                from ledger_entries where merchant_id = ? and livemode = ? and currency = ?)
            select operation_id as id, -held as excess from moves
            where kind = 'payout' and id > (select coalesce(max(id), '') from moves where held >= 0)
            and operation_id in (select id from payouts where merchant_id = ? and livemode = ? and held is null and status <> 'returned')""";

    @Override
    public void run(Tenant tenant, BiConsumer<String, String> report) {
        Merchant merchant = merchants.get(tenant.merchantId());
        List<Payout> all = payouts.all(tenant);
        checkEntries(tenant, all, report);
        checkAgainstHeld(tenant, report);
        Suspension suspension = merchant.suspension();
        if (suspension != null) {
            all.stream()
                    .filter(payout -> payout.createdAt().isAfter(suspension.at().plus(Suspension.GRACE)))
                    .forEach(payout -> report.accept(payout.id(), "It was made while the merchant was suspended."));
        }
        int days = Math.max(
                merchant.payoutPolicy().delayDays(),
                merchant.payoutPolicy().reserve().days());
        if (days > 0
                && !reader.salesAgreeWithLedger(
                        tenant, merchants.now(merchant, tenant.mode()).minus(Duration.ofDays(days)))) {
            report.accept("", "The running totals of recent sales are not the sums of their entries.");
        }
    }

    /** Each payout's entries must leave its money where its status says. */
    private void checkEntries(Tenant tenant, List<Payout> all, BiConsumer<String, String> report) {
        var difference = new EntryComparison();
        ledger.entriesWithoutPayment(tenant).stream()
                .filter(entry -> entry.kind() != Posting.Kind.ADJUSTMENT)
                .forEach(difference::found);
        all.forEach(payout -> difference.expect(
                payout.id(), payout.payableAccount(), payout.account(), payout.amount(), payout.currency()));
        difference.idsThatDiffer().forEach(id -> report.accept(id, "The ledger does not agree with this payout."));
    }

    /**
     * A batch records what was held under its lock. The order of the ledger cannot replace that record, because a refund or a
     * dispute may commit while a batch runs. Payouts from 0.1.0 have no record, so for them the ledger is replayed, but only
     * while their debt is open.
     */
    private void checkAgainstHeld(Tenant tenant, BiConsumer<String, String> report) {
        List<Sql> queries = new ArrayList<>(List.of(Sql.of(
                "select batch_id as id, sum(amount) - min(held) as excess from payouts " + OF_TENANT
                        + " and held is not null group by 1 having sum(amount) > min(held)",
                tenant)));
        reader.totals(tenant).values().stream()
                .filter(holdings -> holdings.held().signum() < 0)
                .forEach(holdings -> queries.add(Sql.of(CAUSES_OF_DEBT, tenant, holdings.currency(), tenant)));
        for (Sql query : queries) {
            database.list(query, row -> Map.entry(row.text("id"), row.text("excess")))
                    .forEach(found -> report.accept(
                            found.getKey(),
                            "With it, the operator paid out " + found.getValue()
                                    + " more than it held for the merchant and its vendors."));
        }
    }
}
