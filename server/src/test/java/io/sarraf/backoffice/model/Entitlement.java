package io.sarraf.backoffice.model;

import static io.sarraf.backoffice.model.Books.MERCHANT;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What the stated rule gives one party from a batch made now.
 *
 * @param free its positive balance, less the delay and the reserve
 * @param covers its part of the group's debts and loss in suspense
 * @param rounding how far {@code covers} may be out, because the rule does not say which vendor takes a remainder
 * @param blockedBy why it cannot be paid at all, or null
 */
record Entitlement(long delayed, long reserved, long free, long covers, long rounding, String blockedBy) {
    static Map<String, Entitlement> ofEachParty(Books books) {
        Map<String, Entitlement> all = new LinkedHashMap<>();
        books.parties.forEach(party -> all.put(party, beforeDebts(books, party)));
        long missing = missing(books);
        long fromMerchant = Math.min(missing, all.get(MERCHANT).free);
        long ofVendors = books.vendors().stream()
                .mapToLong(vendor -> all.get(vendor).free)
                .sum();
        long fromVendors = Math.min(missing - fromMerchant, ofVendors);
        long rounding = fromVendors == 0 || fromVendors == ofVendors
                ? 0
                : 2L * (books.vendors().size() - 1);
        all.replaceAll((party, own) -> party.equals(MERCHANT)
                ? own.covering(fromMerchant, 0)
                : own.covering(fromVendors * own.free / Math.max(1, ofVendors), rounding));
        return all;
    }

    /** The loss, and how far each party's balance is below what its delay and reserve should hold. */
    static long missing(Books books) {
        return books.loss()
                + books.parties.stream()
                        .mapToLong(party ->
                                Math.max(0, toDelay(books, party) + toReserve(books, party) - books.balance(party)))
                        .sum();
    }

    long least() {
        return blockedBy != null ? 0 : Math.max(0, free - covers - rounding);
    }

    long most() {
        return blockedBy != null ? 0 : Math.min(free, free - covers + rounding);
    }

    private static Entitlement beforeDebts(Books books, String party) {
        long balance = Math.max(0, books.balance(party));
        long delayed = Math.min(toDelay(books, party), balance);
        long reserved = Math.min(toReserve(books, party), balance - delayed);
        return new Entitlement(delayed, reserved, balance - delayed - reserved, 0, 0, blockedBy(books, party));
    }

    private static long toDelay(Books books, String party) {
        return Math.max(0, books.recent(party, books.policy.delayDays()));
    }

    private static long toReserve(Books books, String party) {
        Policy policy = books.policy;
        long older = books.recent(party, Math.max(policy.delayDays(), policy.reserveDays()))
                - books.recent(party, policy.delayDays());
        return Math.max(0, older * policy.reserveBps() / 10_000);
    }

    private static String blockedBy(Books books, String party) {
        if (books.suspended) {
            return "suspended";
        } else if (!books.ibans.containsKey(party)) {
            return "no_account";
        }
        return books.returnedIbans.contains(books.ibans.get(party)) ? "account_returned" : null;
    }

    private Entitlement covering(long part, long within) {
        return new Entitlement(delayed, reserved, free, part, within, blockedBy);
    }
}
