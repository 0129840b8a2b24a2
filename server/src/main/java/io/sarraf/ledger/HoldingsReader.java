package io.sarraf.ledger;

import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Tenant;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tenant's {@link Holdings} in one statement, so that a commit is either in every figure or in none.
 *
 * <p>Recent sales are kept as one running total for each hour of capture and payable account. A later refund or dispute
 * changes the total of its payment's hour. So only the one hour in which a period starts is read from the ledger itself.
 */
public final class HoldingsReader {
    /** The running total behind {@link Holdings#suspenseExcluded}. */
    public static final String SUSPENSE_EXCLUDED = "excluded/suspense";

    private static final String SALES = "sales/";
    private static final DateTimeFormatter HOUR =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Database database;

    private enum Figure {
        TOTAL,
        WITHIN_DELAY,
        WITHIN_RESERVE,
        EXCLUDED
    }

    public HoldingsReader(Database database) {
        this.database = database;
    }

    /** What these postings of a captured payment add to the running totals of sales. */
    public static Map<String, Long> salesFigures(Instant capturedAt, List<Posting> postings) {
        Map<String, Long> figures = new HashMap<>();
        for (Posting posting : postings) {
            if (posting.credit().isPayable()) {
                figures.merge(salesOf(capturedAt) + posting.credit().name(), posting.amount(), Long::sum);
            }
            if (posting.debit().isPayable()) {
                figures.merge(salesOf(capturedAt) + posting.debit().name(), -posting.amount(), Long::sum);
            }
        }
        return figures;
    }

    /** The totals of the accounts, by currency, without recent sales. */
    public SortedMap<String, Holdings> totals(Tenant tenant) {
        return read(tenant, null, null);
    }

    /**
     * @param delayStart payments captured after this are within the payout delay; null if there is no delay
     * @param reserveStart the same for the rolling reserve
     */
    public SortedMap<String, Holdings> read(
            Tenant tenant, @Nullable Instant delayStart, @Nullable Instant reserveStart) {
        Sql rows = Sql.of(
                        "select ? as figure, split_part(name, '/', 2) as account, currency, amount from (",
                        Figure.TOTAL)
                .add(RunningTotals.parts(tenant, Ledger.TOTAL, Ledger.TOTAL + "~"))
                .add(") accounts union all select ?, name, currency, amount from (", Figure.EXCLUDED)
                .add(RunningTotals.parts(tenant, SUSPENSE_EXCLUDED, SUSPENSE_EXCLUDED))
                .add(") excluded");
        if (delayStart != null) {
            rows.add("union all").add(salesAfter(tenant, Figure.WITHIN_DELAY, delayStart));
        }
        if (reserveStart != null) {
            rows.add("union all").add(salesAfter(tenant, Figure.WITHIN_RESERVE, reserveStart));
        }
        return sum(rows);
    }

    /** Whether the running totals of the sales after this instant are what the ledger's entries make them. */
    public boolean salesAgreeWithLedger(Tenant tenant, Instant start) {
        Sql difference = salesAfter(tenant, Figure.TOTAL, start)
                .add("union all select figure, account, currency, -amount from (")
                .add(entriesOfCaptures(tenant, Figure.TOTAL, start, Instant.MAX))
                .add(") entries");
        return sum(difference).values().stream()
                .flatMap(holdings -> holdings.totals().entrySet().stream())
                .noneMatch(
                        total -> total.getKey().isPayable() && total.getValue().signum() != 0);
    }

    private SortedMap<String, Holdings> sum(Sql rows) {
        SortedMap<String, Holdings> byCurrency = new TreeMap<>();
        database.list(
                Sql.of("select figure, account, currency, sum(amount) from (")
                        .add(rows)
                        .add(") figures group by 1, 2, 3"),
                row -> {
                    Holdings holdings = byCurrency.computeIfAbsent(row.text("currency"), Holdings::empty);
                    var account = new Account(row.text("account"));
                    var amount = new BigInteger(row.text("sum"));
                    switch (row.constant("figure", Figure.class)) {
                        case TOTAL -> holdings.totals().put(account, amount);
                        case WITHIN_DELAY -> holdings.withinDelay().put(account, amount);
                        case WITHIN_RESERVE -> holdings.withinReserve().put(account, amount);
                        case EXCLUDED -> byCurrency.put(holdings.currency(), holdings.excluding(amount));
                    }
                    return holdings;
                });
        return byCurrency;
    }

    private static Sql salesAfter(Tenant tenant, Figure figure, Instant start) {
        Instant nextHour = start.truncatedTo(ChronoUnit.HOURS).plus(1, ChronoUnit.HOURS);
        return Sql.of("select ? as figure, split_part(name, '/', 3) as account, currency, amount from (", figure)
                .add(RunningTotals.parts(tenant, salesOf(nextHour), SALES + "~"))
                .add(") hours union all")
                .add(entriesOfCaptures(tenant, figure, start, nextHour));
    }

    /** Both sides of every entry of the payments that were captured between these instants. */
    private static Sql entriesOfCaptures(Tenant tenant, Figure figure, Instant after, Instant before) {
        return Sql.of("""
                select ? as figure, unnest(array[entry.credit, entry.debit]) as account, entry.currency,
                       unnest(array[entry.amount, -entry.amount]) as amount
                from ledger_entries capture join ledger_entries entry using (merchant_id, livemode, payment_id)
                where merchant_id = ? and livemode = ? and capture.kind = 'capture'
                and capture.id > ? and capture.id < ? and capture.created_at > ?""", figure, tenant, LedgerEntry.lowestIdAt(after), LedgerEntry.lowestIdAt(before), after);
    }

    private static String salesOf(Instant capturedAt) {
        return SALES + HOUR.format(capturedAt) + "/";
    }
}
