package io.sarraf.backoffice.model;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.backoffice.model.Books.Payout;
import io.sarraf.backoffice.model.Step.Outcome;
import io.sarraf.testing.Api;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Batches, and what becomes of their payouts. */
record PayoutSteps(Api admin, Shop shop, String currency, Dice dice) {
    private static final String BATCHES = "/admin/v1/payout-batches";

    /** A batch that runs alone must do just what the balances said before it. */
    Step batchAlone(Books now) {
        return new Step("batch", () -> {
            Map<String, JsonNode> balances = Checks.readBalances(shop, now);
            Response batch = makeBatch();
            List<Payout> payouts = payoutsOf(batch);
            return Outcome.of(payouts.toString(), books -> {
                Books before = books.copy();
                pay(books, payouts);
                Checks.batchDidAsBalancesSaid(balances, batch, payouts);
                Checks.balances(before, balances).forEach(books::reach);
            });
        });
    }

    Step batchInGroup() {
        return new Step("batch", () -> {
            List<Payout> payouts = payoutsOf(makeBatch());
            return Outcome.of(payouts.toString(), books -> pay(books, payouts));
        });
    }

    Optional<Step> markPaid(Books now) {
        return dice.any(now.payouts.stream().filter(payout -> !payout.paid()).toList())
                .map(chosen -> {
                    boolean wholeBatch = dice.chance(50);
                    String path = wholeBatch ? BATCHES + "/" + chosen.batch() : pathOf(chosen);
                    return Step.plain(
                            "mark paid " + path,
                            () -> admin.post(path + "/paid").is(200),
                            books -> {
                                books.payouts.replaceAll(each -> each.equals(chosen)
                                                || (wholeBatch && each.batch().equals(chosen.batch()))
                                        ? new Payout(
                                                each.id(), each.batch(), each.party(), each.iban(), each.amount(), true)
                                        : each);
                                books.reach("a payout paid");
                            });
                });
    }

    /** A batch at the same time may see the account held before it sees the money owed again, but never the reverse. */
    Optional<Step> markReturned(Books now) {
        return dice.any(now.payouts)
                .map(payout -> Step.plain(
                        "return " + payout,
                        () -> admin.post(pathOf(payout) + "/returned", "{reason: 'Account closed'}")
                                .is(200),
                        books -> books.returnedIbans.add(payout.iban()),
                        books -> {
                            books.payouts.remove(payout);
                            books.reach("a payout returned");
                        }));
    }

    private Response makeBatch() {
        Response batch = admin.post(
                BATCHES,
                "{mode: 'test', currency: ?, merchant_id: ?, debtor: {name: 'Operator', iban: 'LY81027001000000099900001'}}",
                currency,
                shop.id());
        return batch.status() == 201 ? batch : batch.isError(409, "nothing_to_pay");
    }

    /** They are sorted by amount, because their ids do not follow from the seed. */
    private List<Payout> payoutsOf(Response batch) {
        if (batch.status() != 201) {
            return List.of();
        }
        return admin.get(BATCHES + "/" + batch.id() + "/payouts")
                .is(200)
                .body()
                .path("data")
                .valueStream()
                .map(payout -> new Payout(
                        payout.path("id").asText(),
                        batch.id(),
                        Checks.partyOf(payout),
                        payout.path("iban").asText(),
                        payout.path("amount").asLong(),
                        false))
                .sorted(Comparator.comparingLong(Payout::amount))
                .toList();
    }

    private static void pay(Books books, List<Payout> payouts) {
        Checks.batch(books, payouts);
        books.payouts.addAll(payouts);
        books.reach(payouts.isEmpty() ? "nothing to pay" : "batches");
        payouts.forEach(payout -> books.reach("payouts"));
    }

    private static String pathOf(Payout payout) {
        return BATCHES + "/" + payout.batch() + "/payouts/" + payout.id();
    }
}
