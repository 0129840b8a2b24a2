package io.sarraf.backoffice.model;

import io.sarraf.backoffice.model.Step.Outcome;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One seed: a new merchant, and a sequence of steps that the product and the model both take. */
final class Mix {
    private static final int TURNS = 22;

    /** Batches of one currency wait for each other, so mixes that run side by side use different ones. */
    private static final List<String> CURRENCIES = List.of("MAD", "LYD", "EUR", "USD", "JPY", "GBP");

    private final TestGateway gateway;
    private final Dice dice;
    private final Shop shop;
    private final PaymentSteps payments;
    private final PayoutSteps payouts;
    private final OperatorSteps operator;
    private final List<String> log = new ArrayList<>();
    private Books books;

    /** @param reached how often the mix met each case */
    record Result(Map<String, Long> reached, List<String> steps) {}

    private Mix(TestGateway gateway, long seed) {
        String currency = CURRENCIES.get(Math.floorMod(seed, CURRENCIES.size()));
        this.gateway = gateway;
        dice = new Dice(seed);
        books = new Books(Policy.random(dice));
        shop = Shop.create(gateway.admin, books.policy.settings(currency));
        payments = new PaymentSteps(shop, currency, dice);
        payouts = new PayoutSteps(gateway.admin, shop, currency, dice);
        operator = new OperatorSteps(gateway.admin, shop, currency, dice);
        log.add(currency + " " + books.policy);
    }

    /** @throws AssertionError with the broken rule in its first line, and then the steps */
    static Result run(TestGateway gateway, long seed) {
        var mix = new Mix(gateway, seed);
        try {
            mix.play();
            return new Result(mix.books.reached, mix.log);
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError(
                    "Seed " + seed + ": " + e.getMessage() + "\nRun it again with -Dtest=PayoutModelTest -Dmix=" + seed
                            + "\n" + String.join("\n", mix.log),
                    e);
        }
    }

    private void play() {
        startAnHour();
        take(operator.newAccount(Books.MERCHANT));
        for (long vendors = dice.between(0, 3); vendors > 0; vendors--) {
            take(operator.newVendor());
        }
        take(payments.sale(books));
        take(payments.sale(books));
        for (int turn = 0; turn < TURNS; turn++) {
            if (dice.chance(15)) {
                takeAtOnce(group());
            } else {
                take(nextStep());
            }
        }
        take(payouts.batchAlone(books));
        checkFunds();
        gateway.assertAuditIsClean(shop);
        books.reach("mixes");
    }

    /** The product keeps sales by the hour, so a seed must meet the same hours whenever it runs. */
    private void startAnHour() {
        Instant now = Instant.parse(shop.api().get("/v1/test/clock").text("/now"));
        shop.advance(Duration.between(now, now.truncatedTo(ChronoUnit.HOURS).plusSeconds(3_602)));
    }

    private Step nextStep() {
        if (books.suspended && dice.chance(55)) {
            return dice.chance(50) ? operator.suspension(false) : payouts.batchAlone(books);
        } else if (!books.returnedIbans.isEmpty() && dice.chance(25)) {
            return dice.chance(50) ? operator.confirmation(books).orElseThrow() : payouts.batchAlone(books);
        }
        while (true) {
            Optional<Step> step = switch ((int) dice.between(0, 33)) {
                case 0, 1, 2, 3, 4, 5, 6 -> Optional.of(payments.sale(books));
                case 7, 8, 9, 10, 11 -> payments.refund(books);
                case 12, 13 -> payments.dispute(books.sales(sale -> true));
                case 14, 15, 16, 17 -> payments.decision(books);
                case 18, 19 -> payments.reversal(books);
                case 20, 21, 22, 23 -> Optional.of(payouts.batchAlone(books));
                case 24 -> payouts.markPaid(books);
                case 25 -> payouts.markReturned(books);
                case 26 -> Optional.of(operator.accountChange(books));
                case 27, 28 -> Optional.of(operator.adjustment(books));
                case 29, 30, 31 -> Optional.of(operator.clockJump(books));
                case 32 -> Optional.of(operator.policyChange());
                default -> Optional.of(operator.suspension(true));
            };
            if (step.isPresent()) {
                return step.get();
            }
        }
    }

    /** Refunds that each fit within the limit but may not fit together, with batches that want the same money. */
    private List<Step> group() {
        List<Step> steps = new ArrayList<>();
        Map<String, Long> asked = new HashMap<>();
        for (long refunds = dice.oneOf(0, 1, 2, 2, 3); refunds > 0; refunds--) {
            dice.any(books.sales(sale -> sale.refundable() > asked.getOrDefault(sale.id, 0L)))
                    .ifPresent(sale -> {
                        long left = sale.refundable() - asked.getOrDefault(sale.id, 0L);
                        long most = Math.clamp(books.roomForRefunds(), 1, left);
                        long amount = dice.between((most + 1) / 2, most);
                        asked.merge(sale.id, amount, Long::sum);
                        steps.add(payments.refund(sale, amount, 1));
                    });
        }
        if (dice.chance(70)) {
            steps.add(payouts.batchInGroup());
        }
        Optional<Step> other = switch ((int) dice.between(0, 9)) {
            case 0 -> Optional.of(payments.sale(books));
            case 1 -> Optional.of(operator.adjustment(books));
            case 2 -> payouts.markReturned(books);
            // What the merchant bears of a dispute depends on the order of that payment's refunds, which no answer
            // shows.
            case 3 -> payments.dispute(books.sales(sale -> !asked.containsKey(sale.id)));
            default -> Optional.empty();
        };
        other.ifPresent(steps::add);
        while (steps.size() < 2) {
            steps.add(payouts.batchInGroup());
        }
        return steps;
    }

    private void take(Step step) {
        log.add(step.description());
        Outcome outcome = step.call().get();
        log.add(log.removeLast() + " -> " + outcome.summary());
        outcome.effects().forEach(effect -> effect.applyTo(books));
        count(1);
    }

    private void takeAtOnce(List<Step> steps) {
        log.add("at once: " + steps.stream().map(Step::description).toList());
        List<Outcome> outcomes =
                Testing.concurrently(steps.size(), i -> steps.get(i).call().get());
        outcomes.forEach(outcome -> log.add("  -> " + outcome.summary()));
        long refusals = books.reached.getOrDefault("refusals", 0L);
        try {
            books = Step.inSomeOrder(books, outcomes);
        } catch (Violation violation) {
            throw new Violation("No order of a group explains its answers. In one of them: " + violation.getMessage());
        }
        books.reach("concurrent groups");
        if (books.reached.getOrDefault("refusals", 0L) > refusals) {
            books.reach("a refusal in a group");
        }
        count(steps.size());
        checkFunds();
    }

    private void count(long steps) {
        books.reached.merge("steps", steps, Long::sum);
    }

    private void checkFunds() {
        Checks.funds(
                books,
                gateway.admin
                        .get("/admin/v1/funds?mode=test&merchant_id=" + shop.id())
                        .is(200)
                        .body()
                        .at("/data/0"));
        if (books.debt() > 0) {
            books.reach("a debt");
        }
        if (books.held() < 0) {
            books.reach("a shortfall");
        }
    }
}
