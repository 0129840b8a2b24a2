package io.sarraf.payment.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.ledger.Account;
import io.sarraf.ledger.Ledger;
import io.sarraf.ledger.LedgerEntry;
import io.sarraf.payment.core.Dispute;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.Split;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * Checks the ledger against every payment. It works out what each account should hold from the payment's operations,
 * by its own arithmetic and not by the rules that made the postings, so that a fault in either shows.
 */
public final class LedgerAudit {
    private static final int PAGE_SIZE = 500;
    private static final int MAX_PROBLEMS = 100;

    private final Database database;
    private final Ledger ledger;
    private final List<TenantCheck> tenantChecks;

    public record Report(boolean ok, List<Problem> problems, long paymentsChecked, long entriesChecked) {}

    public record Problem(String merchantId, boolean livemode, String paymentId, String message) {}

    /** Checks a rule that spans payments. It runs in one snapshot of the database. */
    @FunctionalInterface
    public interface TenantCheck {
        /** @param report takes the id of the object at fault, and the problem */
        void run(Tenant tenant, BiConsumer<String, String> report);
    }

    /** A payment with the columns that were derived from it when it was stored. */
    private record Stored(Payment payment, long amountCaptured, long amountRefunded, boolean watched, long events) {}

    public LedgerAudit(Database database, Ledger ledger, List<TenantCheck> tenantChecks) {
        this.tenantChecks = tenantChecks;
        this.database = database;
        this.ledger = ledger;
    }

    public Report run(List<String> merchantIds) {
        var run = new Run();
        for (String merchantId : merchantIds) {
            for (Mode mode : Mode.values()) {
                var tenant = new Tenant(merchantId, mode);
                database.inTransaction(() -> run.checkTenant(tenant));
                Optional<String> cursor = Optional.of("");
                while (cursor.isPresent()) {
                    String after = cursor.orElseThrow();
                    cursor = database.inTransaction(() -> run.checkPage(tenant, after));
                }
            }
        }
        return new Report(run.problems.isEmpty(), run.problems, run.payments, run.entries);
    }

    private final class Run {
        private final List<Problem> problems = new ArrayList<>();
        private long payments;
        private long entries;

        /** @return where the next page starts, if there is one */
        Optional<String> checkPage(Tenant tenant, String after) {
            // One snapshot for both tables, so that payments in flight raise no false alarm.
            database.update(Sql.of("set transaction isolation level repeatable read, read only"));
            List<Stored> page = read(tenant, after);
            String last =
                    page.size() < PAGE_SIZE ? null : page.getLast().payment().id();
            Map<String, List<LedgerEntry>> posted = new TreeMap<>();
            for (LedgerEntry entry : ledger.entriesOfPayments(tenant, after, last)) {
                posted.computeIfAbsent(requireNonNull(entry.paymentId()), id -> new ArrayList<>())
                        .add(entry);
                entries++;
            }
            for (Stored stored : page) {
                String id = stored.payment().id();
                faults(stored, requireNonNullElse(posted.remove(id), List.of()))
                        .forEach(fault -> addProblem(tenant, id, fault));
                payments++;
            }
            posted.keySet()
                    .forEach(id -> addProblem(
                            tenant, id, "The ledger has entries for this payment, but there is no such payment."));
            return Optional.ofNullable(last);
        }

        boolean checkTenant(Tenant tenant) {
            database.update(Sql.of("set transaction isolation level repeatable read, read only"));
            ledger.driftedAccounts(tenant)
                    .forEach(account -> addProblem(
                            tenant, "", "The running total of " + account + " is not the sum of its entries."));
            tenantChecks.forEach(check -> check.run(tenant, (id, problem) -> addProblem(tenant, id, problem)));
            return true;
        }

        private void addProblem(Tenant tenant, String paymentId, String message) {
            if (problems.size() < MAX_PROBLEMS) {
                problems.add(new Problem(tenant.merchantId(), tenant.livemode(), paymentId, message));
            }
        }
    }

    private List<Stored> read(Tenant tenant, String after) {
        return database.list(
                Sql.of("""
                select p.*, (select count(*) from events e where e.merchant_id = ? and e.livemode = ? and e.object_id = p.id) as events
                from payments p where merchant_id = ? and livemode = ? and id > ? order by id limit ?""", tenant, tenant, after, PAGE_SIZE),
                row -> new Stored(
                        PaymentStore.map(row),
                        row.number("amount_captured"),
                        row.number("amount_refunded"),
                        row.timeOrNull("due_at") != null || row.flag("needs_operator"),
                        row.number("events")));
    }

    private static List<String> faults(Stored stored, List<LedgerEntry> entries) {
        Payment payment = stored.payment();
        List<String> faults = new ArrayList<>();
        Map<String, Long> posted = new TreeMap<>();
        for (LedgerEntry entry : entries) {
            move(posted, entry.debit(), entry.credit(), entry.amount());
            if (entry.amount() <= 0
                    || !entry.currency().equals(payment.terms().currency().getCurrencyCode())) {
                faults.add("Entry " + entry.id() + " is for " + entry.amount() + " " + entry.currency() + ".");
            }
        }
        Map<String, Long> expected = expected(payment);
        if (!posted.equals(expected)) {
            faults.add("The ledger's balances (credit less debit) are " + posted + ", but the operations make them "
                    + expected + ".");
        }
        if (stored.amountCaptured() != payment.amountCaptured()
                || stored.amountRefunded() != payment.amountRefunded()) {
            faults.add("Its stored totals differ from its operations.");
        }
        boolean paid = Set.of(PaymentStatus.CAPTURED, PaymentStatus.PARTIALLY_REFUNDED, PaymentStatus.REFUNDED)
                .contains(payment.status());
        if (paid != payment.charge().isPresent()) {
            faults.add("It is " + EnumNames.of(payment.status()) + " with " + payment.amountCaptured() + " captured.");
        }
        if (!stored.watched() && payment.operations().stream().anyMatch(Operation::isOpen)) {
            faults.add("It has an open operation that neither a timer nor the operator will look at.");
        }
        if (!payment.terms().isVerification() && stored.events() != payment.eventCount()) {
            faults.add("It has " + stored.events() + " events, and should have " + payment.eventCount() + ".");
        }
        return faults;
    }

    /** The balance of each account, credit less debit, that this payment alone should have left. */
    private static Map<String, Long> expected(Payment payment) {
        Map<String, Long> balances = new TreeMap<>();
        move(balances, Account.MERCHANT_PAYABLE, Account.FEES, payment.fee());
        for (Operation operation : payment.operations()) {
            Account rail = Account.rail(operation.route().account());
            Account merchant = operation.route().settlesTo() == Route.SettlesTo.OPERATOR
                    ? Account.MERCHANT_PAYABLE
                    : Account.MERCHANT_DIRECT;
            Account party =
                    operation.isLate() || operation.kind() == OperationKind.RETURN ? Account.SUSPENSE : merchant;
            long moved = operation.hasSucceeded() || operation.isLate() ? operation.amount() : 0;
            switch (operation.kind()) {
                case SALE, CAPTURE -> move(balances, rail, party, moved);
                case REFUND, RETURN -> move(balances, party, rail, moved);
                case AUTHORIZE, VERIFY, VOID, REVERSAL -> {}
            }
            if (payment.cases().isKept(operation.id()) && merchant.equals(Account.MERCHANT_DIRECT)) {
                move(balances, Account.SUSPENSE, merchant, moved);
            }
            if (operation.kind() == OperationKind.REFUND && operation.isOpen()) {
                move(balances, merchant, Account.REFUNDS_PENDING, operation.amount());
            }
        }
        for (Dispute dispute : payment.cases().disputes()) {
            Route route = payment.charge().orElseThrow().route();
            Account merchant =
                    route.settlesTo() == Route.SettlesTo.OPERATOR ? Account.MERCHANT_PAYABLE : Account.MERCHANT_DIRECT;
            if (dispute.status() == Dispute.Status.LOST) {
                move(balances, merchant, Account.rail(route.account()), dispute.merchantShare());
                move(
                        balances,
                        Account.SUSPENSE,
                        Account.rail(route.account()),
                        dispute.amount() - dispute.merchantShare());
            } else if (!dispute.isClosed()) {
                move(balances, merchant, Account.DISPUTES, dispute.merchantShare());
            }
        }
        for (Split split : payment.terms().splits()) {
            long refunded = split.refunded(payment, payment.amountRefunded());
            long pending = split.refunded(payment, payment.amountRefundedOrPending()) - refunded;
            move(
                    balances,
                    Account.MERCHANT_PAYABLE,
                    Account.vendor(split.vendor()),
                    split.captured(payment) - refunded - pending);
            move(balances, Account.REFUNDS_PENDING, Account.vendorRefundsPending(split.vendor()), pending);
        }
        return balances;
    }

    private static void move(Map<String, Long> balances, Account debit, Account credit, long amount) {
        balances.merge(debit.name(), -amount, Long::sum);
        balances.merge(credit.name(), amount, Long::sum);
        balances.values().removeIf(balance -> balance == 0);
    }
}
