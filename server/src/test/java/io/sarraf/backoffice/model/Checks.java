package io.sarraf.backoffice.model;

import static io.sarraf.backoffice.model.Books.MERCHANT;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.backoffice.model.Books.Payout;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToLongFunction;

/** Compares batches, balances and the funds report with the model. */
final class Checks {
    private Checks() {}

    static void batch(Books books, List<Payout> payouts) {
        long total = payouts.stream().mapToLong(Payout::amount).sum();
        Violation.unless(total <= Math.max(0, books.held()), "A batch paid more than is held.", total, books.held());
        Map<String, Entitlement> entitlements = Entitlement.ofEachParty(books);
        for (Payout payout : payouts) {
            String blockedBy = entitlements.get(payout.party()).blockedBy();
            Violation.unless(blockedBy == null, "A batch paid a party that is held back.", blockedBy, payout);
            Violation.unless(
                    payout.iban().equals(books.ibans.get(payout.party())), "A batch paid another account.", payout);
        }
        entitlements.forEach((party, due) -> {
            long paid = paidTo(party, payouts);
            Violation.unless(
                    paid <= due.free(), "A batch paid money within the delay or the reserve.", party, paid, due);
            Violation.unless(paid <= due.most(), "A batch paid money that covers a debt.", party, paid, due);
            Violation.unless(paid >= due.least(), "A batch paid too little.", party, paid, due);
        });
    }

    /** A party that has never had money has a missing node, whose figures all read as zero. */
    static Map<String, JsonNode> readBalances(Shop shop, Books books) {
        return books.parties.stream()
                .collect(toMap(
                        party -> party,
                        party -> shop.api()
                                .get(party.equals(MERCHANT) ? "/v1/balance" : "/v1/vendors/" + party + "/balance")
                                .is(200)
                                .body()
                                .at("/data/0")));
    }

    /** @return the cases that these balances show */
    static Set<String> balances(Books books, Map<String, JsonNode> balances) {
        Set<String> reached = new TreeSet<>();
        long covered = 0;
        long free = 0;
        for (Map.Entry<String, Entitlement> each :
                Entitlement.ofEachParty(books).entrySet()) {
            JsonNode balance = balances.get(each.getKey());
            Entitlement due = each.getValue();
            long payable = books.balance(each.getKey());
            Map<String, Long> holds = holdsIn(balance);
            holds.keySet().forEach(reason -> reached.add("held back: " + reason));
            long covers = holds.getOrDefault("debt", 0L) + holds.getOrDefault("suspense", 0L);
            long rest = due.blockedBy() == null
                    ? balance.path("available").asLong()
                    : holds.getOrDefault(due.blockedBy(), 0L);
            Violation.unless(
                    balance.path("payable").asLong() == payable
                            && balance.path("pending").asLong() == due.delayed()
                            && balance.path("reserved").asLong() == due.reserved()
                            && Math.abs(covers - due.covers()) <= due.rounding()
                            && rest == due.free() - covers,
                    "A balance is wrong.",
                    balance,
                    payable,
                    due);
            covered += covers;
            free += due.free();
            if (due.rounding() > 0) {
                reached.add("vendors share a debt");
            }
        }
        long missing = Entitlement.missing(books);
        Violation.unless(covered == Math.min(missing, free), "The parts of a debt do not add up.", covered, missing);
        if (hasSaleInPartialHour(books)) {
            reached.add("a sale in the partial hour");
        }
        return reached;
    }

    static void batchDidAsBalancesSaid(Map<String, JsonNode> balances, Response batch, List<Payout> payouts) {
        balances.forEach((party, balance) -> {
            Violation.unless(
                    paidTo(party, payouts) == balance.path("available").asLong(),
                    "A batch did not pay what was available.",
                    balance,
                    payouts);
            Map<String, Long> heldBack = batch.body()
                    .path("held_back")
                    .valueStream()
                    .filter(hold -> partyOf(hold).equals(party))
                    .collect(toMap(
                            hold -> hold.path("reason").asText(),
                            hold -> hold.path("amount").asLong()));
            Violation.unless(
                    payouts.isEmpty() || heldBack.equals(holdsIn(balance)),
                    "A batch did not say what it held back.",
                    balance,
                    heldBack);
        });
    }

    static void funds(Books books, JsonNode funds) {
        Map<String, Long> owed = positive(books, books::balance);
        Map<String, Long> totals = new TreeMap<>();
        totals.put("collected", books.collected());
        totals.put("bank", books.adjusted("bank"));
        totals.put("direct", 0L);
        totals.put("owed", owed.values().stream().mapToLong(Long::longValue).sum());
        totals.put("debt", books.debt());
        totals.put("set_aside", books.setAside());
        totals.put("suspense", books.suspense());
        totals.put("fees", books.fees());
        totals.put("payouts_pending", books.paidOut(payout -> !payout.paid()));
        totals.put("paid_out", books.paidOut(Payout::paid));
        totals.put("shortfall", Math.max(0, -books.held()));
        totals.forEach((name, amount) -> Violation.unless(
                funds.path("totals").path(name).asLong() == amount, "The funds report is wrong.", name, amount, funds));
        Map<String, Map<String, Long>> lists = Map.of(
                "owed",
                owed,
                "debts",
                positive(books, party -> -books.balance(party)),
                "shortfalls",
                positive(books, party -> party.equals(MERCHANT) ? -books.held() : 0),
                "suspense",
                books.suspense() == 0 ? Map.of() : Map.of(MERCHANT, books.suspense()));
        lists.forEach((name, amounts) -> Violation.unless(
                amounts.equals(funds.path(name)
                        .valueStream()
                        .collect(toMap(
                                Checks::partyOf, party -> party.path("amount").asLong()))),
                "The funds report is wrong.",
                name,
                amounts,
                funds));
    }

    static String partyOf(JsonNode object) {
        return object.hasNonNull("vendor") ? object.path("vendor").asText() : MERCHANT;
    }

    /** Whether a sale is recent although the period began within its hour. The product reads that hour from the ledger. */
    private static boolean hasSaleInPartialHour(Books books) {
        return List.of(books.policy.delayDays(), books.policy.reserveDays()).stream()
                .map(days -> books.minute - (long) days * Books.MINUTES_IN_DAY)
                .anyMatch(start -> books.sales.values().stream()
                        .map(sale -> sale.terms.minute())
                        .anyMatch(minute -> minute > start && minute / 60 == Math.floorDiv(start, 60)));
    }

    private static Map<String, Long> positive(Books books, ToLongFunction<String> figure) {
        Map<String, Long> amounts = new HashMap<>();
        books.parties.forEach(party -> amounts.put(party, figure.applyAsLong(party)));
        amounts.values().removeIf(amount -> amount <= 0);
        return amounts;
    }

    private static Map<String, Long> holdsIn(JsonNode balance) {
        return balance.path("held_back")
                .valueStream()
                .collect(toMap(
                        hold -> hold.path("reason").asText(),
                        hold -> hold.path("amount").asLong()));
    }

    private static long paidTo(String party, List<Payout> payouts) {
        return payouts.stream()
                .filter(payout -> payout.party().equals(party))
                .mapToLong(Payout::amount)
                .sum();
    }
}
