package io.sarraf.backoffice.model;

import static io.sarraf.backoffice.model.Sale.Status.LOST;
import static io.sarraf.backoffice.model.Sale.Status.OPEN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** The model: the operator's cash for one merchant and its vendors. It uses no class of the product. */
final class Books {
    /** Every other party is a vendor's id. */
    static final String MERCHANT = "merchant";

    static final int MINUTES_IN_DAY = 24 * 60;

    final List<String> parties = new ArrayList<>(List.of(MERCHANT));
    final Map<String, String> ibans = new HashMap<>();
    final Set<String> returnedIbans = new TreeSet<>();
    final Map<String, Sale> sales = new LinkedHashMap<>();
    final List<Adjustment> adjustments = new ArrayList<>();

    /** A payout that is returned leaves this list. */
    final List<Payout> payouts = new ArrayList<>();

    /** How often each case has been met. */
    final Map<String, Long> reached = new TreeMap<>();

    Policy policy;
    boolean suspended;

    /** How far the test clock has been moved since the start of an hour. */
    long minute;

    record Adjustment(String party, long amount, String against) {}

    record Payout(String id, String batch, String party, String iban, long amount, boolean paid) {}

    Books(Policy policy) {
        this.policy = policy;
    }

    Books copy() {
        var copy = new Books(policy);
        copy.parties.addAll(vendors());
        copy.ibans.putAll(ibans);
        copy.returnedIbans.addAll(returnedIbans);
        sales.forEach((id, sale) -> copy.sales.put(id, sale.copy()));
        copy.adjustments.addAll(adjustments);
        copy.payouts.addAll(payouts);
        copy.reached.putAll(reached);
        copy.suspended = suspended;
        copy.minute = minute;
        return copy;
    }

    void reach(String state) {
        reached.merge(state, 1L, Long::sum);
    }

    List<String> vendors() {
        return parties.subList(1, parties.size());
    }

    List<Sale> sales(Predicate<Sale> wanted) {
        return sales.values().stream().filter(wanted).toList();
    }

    /** It is counted from the cash, and not from the parties' balances, so that each checks the other. */
    long held() {
        long cash = collected() + adjusted("bank") - paidOut(payout -> true);
        return cash - fees() - setAside() - Math.max(0, suspense() - atRisk()) - atRisk();
    }

    /** How much more refunds may take, which is without end if there is no limit. */
    long roomForRefunds() {
        if (suspended) {
            return held();
        }
        return policy.overdraft() == null ? Long.MAX_VALUE : held() + policy.overdraft();
    }

    long balance(String party) {
        return sum(sale -> sale.leftTo(party))
                + adjusted(adjustment -> adjustment.party().equals(party))
                - paidOut(payout -> payout.party().equals(party));
    }

    /** What the sales of the last days have left to this party. */
    long recent(String party, int days) {
        return sum(sale -> minute - sale.terms.minute() < (long) days * MINUTES_IN_DAY ? sale.leftTo(party) : 0);
    }

    long debt() {
        return parties.stream().mapToLong(party -> Math.max(0, -balance(party))).sum();
    }

    long collected() {
        return sum(sale -> sale.terms.amount() - sale.refunded - sale.disputed(LOST));
    }

    long fees() {
        return sum(Sale::feeKept) - adjusted("fees");
    }

    long setAside() {
        return sum(sale -> sale.refunding + sale.borne(OPEN));
    }

    long suspense() {
        return sum(sale -> sale.borne(LOST) - sale.disputed(LOST)) - adjusted("suspense");
    }

    /** What open disputes claim beyond the merchant's share. The bank has taken that too. */
    long atRisk() {
        return sum(sale -> sale.disputed(OPEN) - sale.borne(OPEN));
    }

    long loss() {
        return Math.max(0, atRisk() - suspense());
    }

    long adjusted(String against) {
        return adjusted(adjustment -> adjustment.against().equals(against));
    }

    long paidOut(Predicate<Payout> wanted) {
        return payouts.stream().filter(wanted).mapToLong(Payout::amount).sum();
    }

    private long adjusted(Predicate<Adjustment> wanted) {
        return adjustments.stream().filter(wanted).mapToLong(Adjustment::amount).sum();
    }

    private long sum(ToLongFunction<Sale> figure) {
        return sales.values().stream().mapToLong(figure).sum();
    }
}
