package io.sarraf.payment.audit;

import static io.sarraf.platform.db.Sql.OF_TENANT;

import io.sarraf.ledger.LedgerEntry;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Suspension;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Tenant;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.BiConsumer;

/** Checks that a merchant's payments obey its suspension and its setting {@code unique_references}. */
public record MerchantSettingsAudit(Database database, Merchants merchants) implements LedgerAudit.TenantCheck {

    private static final int MAX_PAYMENTS = 1_000;

    @Override
    public void run(Tenant tenant, BiConsumer<String, String> report) {
        Merchant merchant = merchants.get(tenant.merchantId());
        Duration shift = Suspension.GRACE.plusSeconds(tenant.livemode() ? 0 : merchant.testClockSeconds());
        if (merchant.suspension() != null) {
            checkNothingStarted(tenant, merchant.suspension().at().plus(shift), report);
        }
        if (merchant.uniqueReferencesSince() != null) {
            checkReferences(tenant, merchant.uniqueReferencesSince().plus(shift), report);
        }
    }

    /** Looks at the payments that were created or captured since then. */
    private void checkNothingStarted(Tenant tenant, Instant since, BiConsumer<String, String> report) {
        Sql select = Sql.of("select * from payments " + OF_TENANT + " and id in (", tenant)
                .add("select id from payments " + OF_TENANT + " and id > ?", tenant, Payment.lowestIdAt(since))
                .add(
                        "union select payment_id from ledger_entries " + OF_TENANT
                                + " and id > ? and kind = 'capture')",
                        tenant,
                        LedgerEntry.lowestIdAt(since))
                .add("order by id desc limit ?", MAX_PAYMENTS);
        for (Payment payment : database.list(select, PaymentStore::map)) {
            if (payment.createdAt().isAfter(since)
                    || payment.attempts().stream()
                            .anyMatch(attempt -> attempt.startedAt().isAfter(since))) {
                report.accept(payment.id(), "It was started while the merchant was suspended.");
            }
        }
    }

    private void checkReferences(Tenant tenant, Instant since, BiConsumer<String, String> report) {
        database.list(
                        Sql.of("select min(id) as first, max(id) as last from payments " + OF_TENANT, tenant)
                                .add(
                                        "and id > ? and status = any(?)",
                                        Payment.lowestIdAt(since),
                                        PaymentStore.PAID_STATUSES)
                                .add(
                                        "and reference is not null and mandate_id is null group by reference having count(*) > 1 limit ?",
                                        MAX_PAYMENTS),
                        row -> Map.entry(
                                row.text("last"), "Its reference had already been paid by " + row.text("first") + "."))
                .forEach(problem -> report.accept(problem.getKey(), problem.getValue()));
    }
}
