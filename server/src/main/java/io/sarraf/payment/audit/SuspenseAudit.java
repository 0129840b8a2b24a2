package io.sarraf.payment.audit;

import static io.sarraf.platform.db.Sql.OF_TENANT;

import io.sarraf.ledger.HoldingsReader;
import io.sarraf.payment.core.SuspenseExclusion;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Tenant;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Checks the running total of {@link SuspenseExclusion} against the payments that have a dispute or a late result. */
public record SuspenseAudit(Database database, HoldingsReader reader) implements LedgerAudit.TenantCheck {
    @Override
    public void run(Tenant tenant, BiConsumer<String, String> report) {
        Map<String, BigInteger> difference = new TreeMap<>();
        reader.totals(tenant).forEach((currency, holdings) -> difference.put(currency, holdings.suspenseExcluded()));
        database.list(
                Sql.of("select * from payments " + OF_TENANT + " and id in (", tenant)
                        .add(
                                "select payment_id from ledger_entries " + OF_TENANT
                                        + " and 'suspense' in (debit, credit)",
                                tenant)
                        .add("union select id from payments " + OF_TENANT + " and cases is not null)", tenant),
                row -> difference.merge(
                        row.text("currency"),
                        BigInteger.valueOf(-SuspenseExclusion.of(PaymentStore.map(row))),
                        BigInteger::add));
        difference.forEach((currency, left) -> {
            if (left.signum() != 0) {
                report.accept(
                        "",
                        "The running total of what is excluded from suspense in " + currency
                                + " differs from the payments.");
            }
        });
    }
}
