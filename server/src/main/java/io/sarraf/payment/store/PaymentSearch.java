package io.sarraf.payment.store;

import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.Text;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds payments. Every search has an index, except a search by currency alone. */
public final class PaymentSearch {
    private static final String SELECT = "select * from payments where merchant_id = ? and livemode = ?";

    private final Database database;

    public PaymentSearch(Database database) {
        this.database = database;
    }

    public Page<Payment> list(Tenant tenant, PaymentFilter filter, Page.Request page) {
        String text = filter.text();
        if (text == null) {
            return database.page(select(tenant, filter), page, PaymentStore::map, Payment::id);
        }
        // One short scan for each thing that the text might be, where an "or" would read the whole table.
        List<Sql> conditions = new ArrayList<>(List.of(
                Sql.of("and reference = ?", text),
                Sql.of(
                        "and id = any(?)",
                        Stream.concat(
                                        Stream.of(Payment.findPaymentIdOf(text).orElse(text)),
                                        byRailReference(tenant, text).stream())
                                .toList())));
        if (text.contains("@")) {
            conditions.add(Sql.of("and email = ?", text.toLowerCase(Locale.ROOT)));
        }
        Text.digits(text, 4, 4).ifPresent(digits -> conditions.add(Sql.of("and last4 = ?", digits)));
        return Page.of(
                conditions.stream()
                        .flatMap(condition -> database
                                .page(
                                        select(tenant, filter).add(condition),
                                        new Page.Request(page.limit() + 1, page.cursor()),
                                        PaymentStore::map,
                                        Payment::id)
                                .data()
                                .stream())
                        .collect(Collectors.toCollection(() ->
                                new TreeSet<>(Comparator.comparing(Payment::id).reversed())))
                        .stream()
                        .toList(),
                page,
                Payment::id);
    }

    public long count(Tenant tenant, PaymentFilter filter) {
        return database.count(select(tenant, filter));
    }

    /** The ids of the payments that have an operation with this rail reference. */
    public List<String> byRailReference(Tenant tenant, String reference) {
        return database.list(
                Sql.of(
                        "select payment_id from rail_references where merchant_id = ? and livemode = ? and reference = ? limit 100",
                        tenant,
                        reference),
                row -> row.text("payment_id"));
    }

    /** Up to {@code max} payments of these merchants whose id, reference or rail reference is in {@code references}. */
    public List<Payment> findByAnyReference(
            List<String> merchantIds, Mode mode, Collection<String> references, int max) {
        String owners = " where merchant_id = any(?) and livemode = ? and ";
        boolean live = mode == Mode.LIVE;
        Set<String> ids = references.stream()
                .map(reference -> Payment.findPaymentIdOf(reference).orElse(reference))
                .filter(reference -> reference.startsWith("pay_"))
                .collect(Collectors.toCollection(HashSet::new));
        ids.addAll(database.list(
                Sql.of(
                        "select payment_id from rail_references" + owners + "reference = any(?) limit ?",
                        merchantIds,
                        live,
                        references,
                        max),
                row -> row.text("payment_id")));
        ids.addAll(database.list(
                Sql.of(
                        "select id from payments" + owners + "reference = any(?) limit ?",
                        merchantIds,
                        live,
                        references,
                        max),
                row -> row.text("id")));
        return database.list(
                Sql.of(
                        "select * from payments" + owners + "id = any(?) order by id limit ?",
                        merchantIds,
                        live,
                        ids,
                        max),
                PaymentStore::map);
    }

    /** The payments of all merchants that are flagged, or that have an operation with an unknown outcome. */
    public Page<Payment> unsettled(Page.Request page) {
        return database.page(Sql.of("""
                select * from (select * from payments where needs_operator union all
                    select * from payments where due_at is not null and not needs_operator and operations::text like '%"state":"unknown"%') as unsettled where true"""), page, PaymentStore::map, Payment::id);
    }

    /** Indexes the rail references that are new in this change. */
    public static CommitParticipant indexingRailReferences() {
        return (commit, before, after, now) -> after.operations().stream()
                .map(Operation::railReference)
                .filter(Objects::nonNull)
                .distinct()
                .filter(reference -> before.operations().stream()
                        .noneMatch(operation -> reference.equals(operation.railReference())))
                .forEach(reference -> commit.add(Sql.of(
                        "insert into rail_references (merchant_id, livemode, reference, payment_id) select ?, ?, ?, ? from guard on conflict do nothing",
                        after.tenant(),
                        reference.length() > 255 ? Text.cut(reference, 255) : reference,
                        after.id())));
    }

    private static Sql select(Tenant tenant, PaymentFilter filter) {
        Instant from = filter.createdFrom();
        Instant to = filter.createdTo();
        Sql select = Sql.of(SELECT, tenant)
                .add("and amount > 0")
                .addIfGiven("and status = ?", filter.status())
                .addIfGiven("and customer_id = ?", filter.customerId())
                .addIfGiven("and mandate_id = ?", filter.mandateId())
                .addIfGiven("and reference = ?", filter.reference())
                .addIfGiven("and amount = ?", filter.amount())
                .addIfGiven("and currency = ?", filter.currency())
                // An id starts with its payment's time, so the primary key serves the range.
                .addIfGiven("and id >= ?", from == null ? null : Payment.lowestIdAt(from))
                .addIfGiven("and id < ?", to == null ? null : Payment.lowestIdAt(to.plus(1, ChronoUnit.MICROS)));
        if (filter.attempted()) {
            select.add("and json_array_length(operations) > 0");
        }
        if (filter.status() != null && filter.status() != PaymentStatus.CAPTURED) {
            // Without this literal condition, a prepared plan could not use the partial index.
            select.add("and status <> 'captured'");
        }
        return select;
    }
}
