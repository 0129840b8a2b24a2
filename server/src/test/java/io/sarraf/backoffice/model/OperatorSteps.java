package io.sarraf.backoffice.model;

import static io.sarraf.backoffice.model.Books.MERCHANT;
import static io.sarraf.testing.Testing.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.testing.Api;
import io.sarraf.testing.Shop;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Adjustments, accounts, settings and the clock. */
record OperatorSteps(Api admin, Shop shop, String currency, Dice dice) {
    /** The clock moves by whole ticks, so the real time that a mix takes never decides whether a sale is recent. */
    private static final int TICK_MINUTES = 10;

    Step adjustment(Books now) {
        String party = dice.any(now.parties).orElseThrow();
        String against = dice.oneOf("suspense", "fees", "bank");
        long toEven = against.equals("suspense") ? now.suspense() : -now.balance(party);
        long amount = toEven != 0 && dice.chance(40) ? toEven : dice.between(1, 8_000) * dice.oneOf(1, -1);
        var adjustment = new Books.Adjustment(party, amount, against);
        ObjectNode body =
                json("{mode: 'test', currency: ?, amount: ?, against: ?, reason: 'Agreed'}", currency, amount, against);
        if (!party.equals(MERCHANT)) {
            body.put("vendor", party);
        }
        return Step.plain(
                "post " + adjustment,
                () -> admin.post(path() + "/adjustments", body).is(201),
                books -> {
                    books.adjustments.add(adjustment);
                    books.reach("an adjustment against " + against);
                });
    }

    Optional<Step> confirmation(Books now) {
        return dice.any(List.copyOf(now.returnedIbans))
                .map(iban -> Step.plain(
                        "confirm " + iban,
                        () -> admin.post(path() + "/returned-accounts/confirm", "{iban: ?}", iban)
                                .is(200),
                        books -> {
                            books.returnedIbans.remove(iban);
                            books.reach("an account confirmed");
                        }));
    }

    Step accountChange(Books now) {
        String party = dice.any(now.parties).orElseThrow();
        if (party.equals(MERCHANT) && now.ibans.containsKey(MERCHANT) && dice.chance(40)) {
            return Step.plain(
                    "remove the merchant's account",
                    () -> admin.send("DELETE", path() + "/payout-accounts/" + currency, new byte[0])
                            .is(200),
                    books -> books.ibans.remove(MERCHANT));
        }
        return newAccount(party);
    }

    /** The operator confirms an account by giving it. A merchant who gives one to a vendor does not. */
    Step newAccount(String party) {
        String iban = dice.iban();
        if (party.equals(MERCHANT)) {
            return Step.plain(
                    "pay the merchant at " + iban,
                    () -> admin.post(path() + "/payout-accounts", "{currency: ?, iban: ?}", currency, iban)
                            .is(200),
                    books -> {
                        books.ibans.put(party, iban);
                        books.returnedIbans.remove(iban);
                    });
        }
        return Step.plain(
                "pay " + party + " at " + iban,
                () -> shop.api()
                        .send("PATCH", "/v1/vendors/" + party, json("{iban: ?}", iban))
                        .is(200),
                books -> books.ibans.put(party, iban));
    }

    Step newVendor() {
        String iban = dice.chance(80) ? dice.iban() : null;
        ObjectNode body = iban == null ? json("{name: 'Vendor'}") : json("{name: 'Vendor', iban: ?}", iban);
        return new Step("add " + body, () -> {
            String id = shop.api().post("/v1/vendors", body).is(201).id();
            return Step.Outcome.of(id, books -> {
                books.parties.add(id);
                if (iban != null) {
                    books.ibans.put(id, iban);
                }
            });
        });
    }

    Step suspension(boolean suspended) {
        ObjectNode body = json(suspended ? "{status: 'suspended', reason: 'Review'}" : "{status: 'active'}");
        return Step.plain(
                "set " + body, () -> admin.send("PATCH", path(), body).is(200), books -> books.suspended = suspended);
    }

    Step policyChange() {
        Policy policy = Policy.random(dice);
        return Step.plain(
                "set " + policy,
                () -> admin.send("PATCH", path(), policy.settings(currency)).is(200),
                books -> books.policy = policy);
    }

    /** Most jumps end just before, at or just after the moment when a sale leaves the delay or the reserve. */
    Step clockJump(Books now) {
        List<Long> untilReleases = now.sales.values().stream()
                .flatMap(sale -> List.of(now.policy.delayDays(), now.policy.reserveDays()).stream()
                        .map(days -> sale.terms.minute() + (long) days * Books.MINUTES_IN_DAY - now.minute))
                .filter(minutes -> minutes > TICK_MINUTES)
                .toList();
        long minutes = dice.any(dice.chance(75) ? untilReleases : List.<Long>of())
                .map(until -> until + dice.oneOf(-1L, -1L, 0L, 1L) * TICK_MINUTES)
                .orElseGet(() -> dice.between(1, dice.oneOf(5, 300)) * TICK_MINUTES);
        return Step.plain(
                "wait " + minutes + " minutes",
                () -> shop.advance(Duration.ofMinutes(minutes)),
                books -> books.minute += minutes);
    }

    private String path() {
        return "/admin/v1/merchants/" + shop.id();
    }
}
