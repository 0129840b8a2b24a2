package io.sarraf.backoffice.model;

import static io.sarraf.backoffice.model.Sale.Status.LOST;
import static io.sarraf.backoffice.model.Sale.Status.OPEN;
import static io.sarraf.backoffice.model.Sale.Status.WON;
import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.backoffice.model.Step.Outcome;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sales, refunds and disputes. A step is empty if the books have nothing that it could act on. */
record PaymentSteps(Shop shop, String currency, Dice dice) {
    private static final String FAILS_REFUNDS = "4000000000006827";

    Step sale(Books now) {
        long amount = dice.amount();
        long fee = now.policy.feeOn(amount);
        Map<String, Long> splits = new LinkedHashMap<>();
        long left = amount;
        for (String vendor : now.vendors()) {
            if (left > 0 && dice.chance(55)) {
                splits.put(vendor, dice.chance(25) ? left : dice.between(1, left));
                left -= splits.get(vendor);
            }
        }
        var terms = new Sale.Terms(now.minute, amount, fee, now.policy.returnsFee(), splits, dice.chance(10));
        return new Step("sell " + terms, () -> {
            Response answer = shop.api()
                    .post(
                            Shop.PAYMENTS,
                            Shop.payment(
                                    terms.refundsFail() ? FAILS_REFUNDS : Shop.APPROVED,
                                    "{amount: ?, currency: ?, splits: ?}",
                                    amount,
                                    currency,
                                    splits.entrySet().stream()
                                            .map(split -> Map.of("vendor", split.getKey(), "amount", split.getValue()))
                                            .toList()));
            if (answer.status() >= 400) {
                return Outcome.of(answer.text("/error/code"), books -> {
                    Violation.unless(books.suspended, "A sale was refused.", answer.body());
                    books.reach("a sale refused while suspended");
                });
            }
            String id = answer.id();
            if (!answer.text("/status").equals("captured")) {
                shop.awaitPayment(id, "{status: 'captured'}");
            }
            return Outcome.of(id, books -> {
                Violation.unless(!books.suspended, "A suspended merchant made a sale.");
                books.sales.put(id, new Sale(id, terms));
                books.reach("sales");
            });
        });
    }

    /** Often it is the largest refund that the limit allows, or one unit more. */
    Optional<Step> refund(Books now) {
        return dice.any(now.sales(sale -> sale.refundable() > 0)).map(sale -> {
            long room = now.roomForRefunds();
            long amount = dice.chance(50) ? sale.refundable() : dice.between(1, sale.refundable());
            if (room > 0 && sale.costOfRefund(sale.refundable()) > room && dice.chance(70)) {
                amount = room;
                while (sale.costOfRefund(amount + 1) <= room) {
                    amount++;
                }
                amount += dice.between(0, 1);
            }
            return refund(sale, amount, 0);
        });
    }

    /**
     * A refund is two commits: one sets the money aside, and one books the rail's answer.
     *
     * @param rounding a refund that races another of the same payment may have rounded its returned fee without that one
     */
    Step refund(Sale sale, long amount, int rounding) {
        return new Step("refund " + amount + " of " + sale.id, () -> {
            Response answer = shop.refund(sale.id, "{amount: " + amount + "}");
            if (answer.status() == 409) {
                answer.isError(409, "insufficient_balance");
                return Outcome.of("refused", books -> {
                    long cost = books.sales.get(sale.id).costOfRefund(amount);
                    long room = books.roomForRefunds();
                    Violation.unless(cost + rounding > room, "A refund was refused within the limit.", cost, room);
                    books.reach("refusals");
                });
            }
            boolean fails = sale.terms.refundsFail();
            String status = fails ? "failed" : "succeeded";
            if (!answer.is(201).text("/status").equals(status)) {
                awaitRefunds(sale);
            }
            return Outcome.of(status, books -> setAside(books, sale.id, amount), books -> {
                books.sales.get(sale.id).refunding -= amount;
                books.sales.get(sale.id).refunded += fails ? 0 : amount;
                books.reach(fails ? "a failed refund" : "refunds");
            });
        });
    }

    Optional<Step> dispute(List<Sale> candidates) {
        List<Sale> disputable =
                candidates.stream().filter(sale -> sale.disputable() > 0).toList();
        List<Sale> refunded =
                disputable.stream().filter(sale -> sale.refunded > 0).toList();
        return dice.any(!refunded.isEmpty() && dice.chance(60) ? refunded : disputable)
                .map(sale -> {
                    long amount = dice.chance(40) ? sale.disputable() : dice.between(1, sale.disputable());
                    return new Step("dispute " + amount + " of " + sale.id, () -> {
                        String id = shop.dispute(sale.id, "{amount: " + amount + "}")
                                .is(201)
                                .id();
                        return Outcome.of(id, books -> {
                            Sale disputed = books.sales.get(sale.id);
                            disputed.disputes.add(
                                    new Sale.Dispute(id, amount, Math.min(amount, disputed.refundable()), OPEN));
                            books.reach("disputes");
                        });
                    });
                });
    }

    Optional<Step> decision(Books now) {
        return dice.any(now.sales(sale -> !sale.in(OPEN).isEmpty())).map(sale -> {
            Sale.Dispute dispute = dice.any(sale.in(OPEN)).orElseThrow();
            if (dice.chance(30)) {
                return acceptance(sale, dispute);
            }
            return dice.chance(25)
                    ? close(sale, dispute, WON, "a dispute won")
                    : close(sale, dispute, LOST, "a dispute lost");
        });
    }

    Optional<Step> reversal(Books now) {
        return dice.any(now.sales(sale -> !sale.in(LOST).isEmpty()))
                .map(sale -> close(sale, dice.any(sale.in(LOST)).orElseThrow(), WON, "a dispute reversed"));
    }

    private Step close(Sale sale, Sale.Dispute dispute, Sale.Status status, String state) {
        return Step.plain(
                state + ": " + dispute,
                () -> shop.api()
                        .post(
                                "/v1/test/disputes/" + dispute.id() + "/close",
                                "{outcome: ?}",
                                status == WON ? "won" : "lost")
                        .is(200),
                books -> {
                    books.sales.get(sale.id).close(dispute, status);
                    books.reach(state);
                });
    }

    private Step acceptance(Sale sale, Sale.Dispute dispute) {
        Runnable refused = () -> accept(dispute).isError(409, "operator_must_decide");
        if (sale.borneIfLost(dispute) < dispute.amount()) {
            return Step.plain("try to accept " + dispute, refused, books -> books.reach("an acceptance refused"));
        }
        return Step.plain("accept " + dispute, () -> accept(dispute).is(200), books -> {
            books.sales.get(sale.id).close(dispute, LOST);
            books.reach("a dispute accepted");
        });
    }

    private Response accept(Sale.Dispute dispute) {
        return shop.api().post("/v1/disputes/" + dispute.id() + "/accept");
    }

    /** On a starved machine, the answer may come before the rail's. */
    private void awaitRefunds(Sale sale) {
        eventually(() -> assertThat(shop.api()
                        .get(Shop.PAYMENTS + "/" + sale.id + "/refunds")
                        .each("/data", "status"))
                .doesNotContain("pending"));
    }

    private static void setAside(Books books, String saleId, long amount) {
        Sale sale = books.sales.get(saleId);
        long cost = sale.costOfRefund(amount);
        long room = books.roomForRefunds();
        Violation.unless(cost <= room, "A refund passed the overdraft limit.", cost, room);
        if (cost == room) {
            books.reach("a refund just within the limit");
        }
        sale.refunding += amount;
    }
}
