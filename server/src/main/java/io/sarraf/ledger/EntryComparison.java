package io.sarraf.ledger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compares the entries of payouts or adjustments with the movements that those objects describe. */
public final class EntryComparison {
    private final Map<Side, Long> difference = new HashMap<>();

    private record Side(String id, Account account, String currency) {}

    public void found(LedgerEntry entry) {
        expect(String.valueOf(entry.operationId()), entry.debit(), entry.credit(), -entry.amount(), entry.currency());
    }

    public void expect(String id, Account debit, Account credit, long amount, String currency) {
        difference.merge(new Side(id, debit, currency), -amount, Long::sum);
        difference.merge(new Side(id, credit, currency), amount, Long::sum);
    }

    public List<String> idsThatDiffer() {
        return difference.entrySet().stream()
                .filter(side -> side.getValue() != 0)
                .map(side -> side.getKey().id())
                .distinct()
                .sorted()
                .toList();
    }
}
