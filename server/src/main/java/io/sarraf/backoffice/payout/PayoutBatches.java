package io.sarraf.backoffice.payout;

import static java.util.Objects.requireNonNull;

import io.sarraf.ledger.BalanceLocks;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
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
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns what the operator owes into payouts. Money leaves a balance in the commit that makes its payout, so no other batch finds it. */
public final class PayoutBatches {
    public static final int MAX_PAYOUTS = 10_000;

    private static final int MAX_HELD_BACK = 1_000;
    private static final int MAX_NAMED = 100;
    private static final String SELECT = "select * from payout_batches where true";

    private final Database database;
    private final Payouts payouts;
    private final PayoutPlanner planner;
    private final Merchants merchants;

    private final InstantSource clock;

    public PayoutBatches(
            Database database, Payouts payouts, PayoutPlanner planner, Merchants merchants, InstantSource clock) {
        this.database = database;
        this.payouts = payouts;
        this.planner = planner;
        this.merchants = merchants;

        this.clock = clock;
    }

    /** @param only null for every merchant */
    public PayoutBatch create(
            Mode mode, Currency currency, PayoutBatch.Debtor debtor, long min, @Nullable Merchant only) {
        return database.inTransaction(() -> {
            // Balances are read after the lock is held, and so after any earlier batch has committed.
            new BalanceLocks(database).lockForBatch(mode, currency);

            var draft = new Draft(clock.instant(), currency, min);
            for (String merchantId : only == null ? merchants.ids() : List.of(only.id())) {
                draft.pay(new Tenant(merchantId, mode));
            }
            draft.heldBack.sort(Comparator.comparing(PayoutBatch.HeldBack::reason));
            if (draft.count == 0) {
                throw nothingToPay(currency, draft.heldBack);
            }
            database.update(Sql.of(
                    """
                    insert into payout_batches (id, livemode, currency, debtor, skipped, held_back, held_back_count, created_at)
                    values (?, ?, ?, ?::json, ?, ?::json, ?, ?)""",
                    draft.id,
                    mode == Mode.LIVE,
                    currency,
                    Json.store(debtor),
                    draft.heldBack.stream()
                            .filter(held -> held.reason() == HoldReason.NO_ACCOUNT)
                            .limit(MAX_NAMED)
                            .map(PayoutBatch.HeldBack::party)
                            .toList(),
                    Json.store(draft.heldBack.stream().limit(MAX_HELD_BACK).toArray(PayoutBatch.HeldBack[]::new)),
                    draft.heldBack.size(),
                    draft.createdAt));
            return get(draft.id);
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

    private static Rejection nothingToPay(Currency currency, List<PayoutBatch.HeldBack> heldBack) {
        return Rejection.conflict(
                "nothing_to_pay",
                "There is nothing to pay out in " + currency + "."
                        + heldBack.stream()
                                .limit(MAX_NAMED)
                                .map(held -> " " + held.party() + " is held back, because "
                                        + held.reason().explanation() + ".")
                                .collect(Collectors.joining()));
    }

    private PayoutBatch counted(PayoutBatch batch) {
        return database.one(
                Sql.of(
                        "select count(*), count(*) filter (where status = 'pending') as pending, coalesce(sum(amount), 0) as amount from payouts where batch_id = ?",
                        batch.id()),
                row -> PayoutBatchBuilder.builder(batch)
                        .count(row.number("count"))
                        .pending(row.number("pending"))
                        .amount(new BigInteger(row.text("amount")))
                        .build());
    }

    private static PayoutBatch map(Row row) throws SQLException {
        return PayoutBatchBuilder.builder()
                .id(row.text("id"))
                .livemode(row.flag("livemode"))
                .currency(row.text("currency"))
                .debtor(row.json("debtor", PayoutBatch.Debtor.class))
                .count(0)
                .pending(0)
                .amount(BigInteger.ZERO)
                .skipped(row.texts("skipped"))
                .heldBack(List.of(row.json("held_back", PayoutBatch.HeldBack[].class)))
                .heldBackCount(row.number("held_back_count"))
                .createdAt(row.time("created_at"))
                .build();
    }

    /** A batch while its transaction is open. */
    private final class Draft {
        private final String id;
        private final Instant createdAt;
        private final Currency currency;
        private final BigInteger min;
        private final List<PayoutBatch.HeldBack> heldBack = new ArrayList<>();
        private int count;

        Draft(Instant createdAt, Currency currency, long min) {
            this.id = Ids.next("pb", createdAt);
            this.createdAt = createdAt;
            this.currency = currency;
            this.min = BigInteger.valueOf(min);
        }

        void pay(Tenant tenant) {
            PayoutPlanner.Plan plan = planner.plan(tenant, currency);
            for (PayoutPlanner.Payee payee : plan.payees()) {
                Payable payable = withinLimits(payee.payable());
                payable.heldBack()
                        .forEach((reason, amount) -> heldBack.add(new PayoutBatch.HeldBack(
                                tenant.merchantId(), payable.vendorId(), payee.name(), reason, amount)));
                if (payable.available().signum() > 0) {
                    payouts.add(
                            PayoutBuilder.builder()
                                    .id(Ids.next("po", createdAt))
                                    .batchId(id)
                                    .merchantId(tenant.merchantId())
                                    .livemode(tenant.livemode())
                                    .name(payee.name())
                                    .iban(requireNonNull(payee.iban()))
                                    .amount(payable.available().longValueExact())
                                    .currency(currency.getCurrencyCode())
                                    .status(Payout.Status.PENDING)
                                    .createdAt(createdAt)
                                    .vendor(payable.vendorId())
                                    .build(),
                            plan.held());
                    count++;
                }
            }
        }

        private Payable withinLimits(Payable payable) {
            if (payable.available().compareTo(min) < 0) {
                return payable.holdingAll(HoldReason.BELOW_MINIMUM);
            }
            return count == MAX_PAYOUTS ? payable.holdingAll(HoldReason.BATCH_FULL) : payable;
        }
    }
}
