package io.sarraf.backoffice.payout;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.ledger.Ledger;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Vendors;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Json;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.math.BigInteger;
import java.sql.SQLException;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns what the operator owes into payouts. Money leaves a balance in the commit that makes its payout, so no other batch finds it. */
public final class PayoutBatches {
    public static final int MAX_PAYOUTS = 10_000;

    private static final String SELECT = "select * from payout_batches where true";

    private final Database database;
    private final Payouts payouts;
    private final PayoutAccounts accounts;
    private final Ledger ledger;
    private final Merchants merchants;
    private final Vendors vendors;
    private final InstantSource clock;

    public PayoutBatches(
            Database database,
            Payouts payouts,
            PayoutAccounts accounts,
            Ledger ledger,
            Merchants merchants,
            Vendors vendors,
            InstantSource clock) {
        this.database = database;
        this.payouts = payouts;
        this.accounts = accounts;
        this.ledger = ledger;
        this.merchants = merchants;
        this.vendors = vendors;
        this.clock = clock;
    }

    /** @param only null for every merchant */
    public PayoutBatch create(
            Mode mode, Currency currency, PayoutBatch.Debtor debtor, long min, @Nullable Merchant only) {
        return database.inTransaction(() -> {
            // Balances are read after the lock is held, and so after any earlier batch has committed.
            database.lock("payouts " + mode + currency);
            Instant now = clock.instant();
            String id = Ids.next("pb", now);
            List<String> skipped = new ArrayList<>();
            List<Payout> made = new ArrayList<>();
            for (String merchantId : only == null ? merchants.ids() : List.of(only.id())) {
                var tenant = new Tenant(merchantId, mode);
                ledger.owed(tenant, currency).stream()
                        .filter(owed -> owed.amount() >= min)
                        .forEach(owed -> {
                            Vendors.Vendor vendor =
                                    owed.vendorId() == null ? null : vendors.get(tenant, owed.vendorId());
                            String name =
                                    vendor == null ? merchants.get(merchantId).name() : vendor.name();
                            (vendor == null ? accounts.of(tenant, currency) : Optional.ofNullable(vendor.iban()))
                                    .ifPresentOrElse(
                                            iban -> made.add(PayoutBuilder.builder()
                                                    .id(Ids.next("po", now))
                                                    .batchId(id)
                                                    .merchantId(merchantId)
                                                    .livemode(tenant.livemode())
                                                    .name(name)
                                                    .iban(iban)
                                                    .amount(owed.amount())
                                                    .currency(currency.getCurrencyCode())
                                                    .status(Payout.Status.PENDING)
                                                    .createdAt(now)
                                                    .vendor(owed.vendorId())
                                                    .build()),
                                            () -> skipped.add(name + " ("
                                                    + requireNonNullElse(owed.vendorId(), merchantId) + ")"));
                        });
            }
            List<String> firstSkipped = skipped.stream().limit(100).toList();
            if (made.isEmpty()) {
                throw Rejection.conflict(
                        "nothing_to_pay",
                        "There is nothing to pay out in " + currency + "."
                                + (skipped.isEmpty()
                                        ? ""
                                        : " These have money waiting and no account: " + String.join(", ", firstSkipped)
                                                + "."));
            }
            database.update(Sql.of(
                    "insert into payout_batches (id, livemode, currency, debtor, skipped, created_at) values (?, ?, ?, ?::json, ?, ?)",
                    id,
                    mode == Mode.LIVE,
                    currency,
                    Json.store(debtor),
                    firstSkipped,
                    now));
            made.stream().limit(MAX_PAYOUTS).forEach(payouts::add);
            return get(id);
        });
    }

    public PayoutBatch get(String id) {
        return counted(database.first(Sql.of(SELECT + " and id = ?", id), PayoutBatches::map)
                .orElseThrow(() -> Rejection.notFound("payout batch")));
    }

    public Page<PayoutBatch> list(@Nullable Mode mode, Page.Request page) {
        return database.page(
                        Sql.of(SELECT).addIfGiven("and livemode = ?", mode == null ? null : mode == Mode.LIVE),
                        page,
                        PayoutBatches::map,
                        PayoutBatch::id)
                .map(this::counted);
    }

    public List<Payout> payouts(PayoutBatch batch) {
        return payouts.inBatch(batch.id(), new Page.Request(MAX_PAYOUTS, null))
                .data()
                .reversed();
    }

    /** Marks every pending payout of the batch as paid. A returned payout stays returned. */
    public PayoutBatch markPaid(String id) {
        payouts(get(id)).stream()
                .filter(payout -> payout.status() == Payout.Status.PENDING)
                .forEach(payout -> payouts.changeStatus(payout, Payout.Status.PAID, null));
        return get(id);
    }

    private PayoutBatch counted(PayoutBatch batch) {
        return database.one(
                Sql.of(
                        "select count(*), count(*) filter (where status = 'pending') as pending, coalesce(sum(amount), 0) as amount from payouts where batch_id = ?",
                        batch.id()),
                row -> new PayoutBatch(
                        batch.id(),
                        batch.livemode(),
                        batch.currency(),
                        batch.debtor(),
                        row.number("count"),
                        row.number("pending"),
                        new BigInteger(row.text("amount")),
                        batch.skipped(),
                        batch.createdAt()));
    }

    private static PayoutBatch map(Row row) throws SQLException {
        return new PayoutBatch(
                row.text("id"),
                row.flag("livemode"),
                row.text("currency"),
                row.json("debtor", PayoutBatch.Debtor.class),
                0,
                0,
                BigInteger.ZERO,
                row.texts("skipped"),
                row.time("created_at"));
    }
}
