package io.sarraf.risk;

import io.sarraf.platform.text.Names;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The fraud rules. The same facts always give the same score, and every point has its reason. */
final class Rules {
    static final Duration WINDOW = Duration.ofHours(1);

    private static final int MOST = 100;

    /** So many declines in the window score {@code points}, and {@code flood} of them {@value #FLOOD_POINTS}. */
    private record Burst(Trait trait, int declines, int points, int flood) {}

    private static final int FLOOD_POINTS = 75;
    private static final List<Burst> BURSTS =
            List.of(new Burst(Trait.CARD, 3, 55, 5), new Burst(Trait.EMAIL, 3, 30, 8), new Burst(Trait.IP, 5, 30, 10));

    record Facts(
            long amount, Currency currency, Set<Trait> blocked, Map<Trait, Integer> declines, boolean fraudTestCard) {}

    private Rules() {}

    static Assessment assess(Facts facts, RiskSettings settings, List<String> subjects) {
        List<Assessment.Reason> reasons = new ArrayList<>();
        facts.blocked().stream()
                .sorted()
                .forEach(trait -> reasons.add(new Assessment.Reason(
                        "blocked_" + Names.of(trait), MOST, "The " + Names.of(trait) + " is on the block list.")));
        for (Burst burst : BURSTS) {
            int declines = facts.declines().getOrDefault(burst.trait(), 0);
            if (declines >= burst.declines()) {
                String name = Names.of(burst.trait());
                reasons.add(new Assessment.Reason(
                        name + "_declines",
                        declines >= burst.flood() ? FLOOD_POINTS : burst.points(),
                        "This " + name + " has had " + declines + " declines in the last hour."));
            }
        }
        long large = settings.largeAmountIn(facts.currency());
        if (facts.amount() > large) {
            boolean huge = facts.amount() > large * 10;
            reasons.add(new Assessment.Reason(
                    "large_amount", huge ? 45 : 25, "The amount is over " + (huge ? "ten times " : "") + large + "."));
        }
        if (facts.fraudTestCard()) {
            reasons.add(new Assessment.Reason("test_card", 85, "This is the sandbox's high-risk card."));
        }
        int score = Math.min(
                MOST, reasons.stream().mapToInt(Assessment.Reason::points).sum());
        // A block is an order, whatever the thresholds.
        boolean decline = score > settings.declineAbove() || !facts.blocked().isEmpty();
        return new Assessment(
                score,
                decline
                        ? Assessment.Verdict.DECLINE
                        : score > settings.challengeAbove() ? Assessment.Verdict.CHALLENGE : Assessment.Verdict.ALLOW,
                List.copyOf(reasons),
                subjects);
    }
}
