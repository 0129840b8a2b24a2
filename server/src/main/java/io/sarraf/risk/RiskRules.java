package io.sarraf.risk;

import io.sarraf.platform.text.EnumNames;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The fraud rules. The same facts always give the same score, and every point has its reason. */
final class RiskRules {
    static final Duration WINDOW = Duration.ofHours(1);

    private static final int MAX_SCORE = 100;

    /**
     * At least {@code declines} declines in the window score {@code points}. At least {@code flood} declines score
     * {@value #FLOOD_POINTS}.
     */
    private record Burst(PayerAttribute attribute, int declines, int points, int flood) {}

    private static final int FLOOD_POINTS = 75;
    private static final List<Burst> BURSTS = List.of(
            new Burst(PayerAttribute.CARD, 3, 55, 5),
            new Burst(PayerAttribute.EMAIL, 3, 30, 8),
            new Burst(PayerAttribute.IP, 5, 30, 10));

    record Facts(
            long amount,
            Currency currency,
            Set<PayerAttribute> blocked,
            Map<PayerAttribute, Integer> declines,
            boolean fraudTestCard) {}

    private RiskRules() {}

    static RiskAssessment assess(Facts facts, RiskSettings settings, List<String> subjects) {
        List<RiskAssessment.Reason> reasons = new ArrayList<>();
        facts.blocked().stream()
                .sorted()
                .forEach(attribute -> reasons.add(new RiskAssessment.Reason(
                        "blocked_" + EnumNames.of(attribute),
                        MAX_SCORE,
                        "The " + EnumNames.of(attribute) + " is on the block list.")));
        for (Burst burst : BURSTS) {
            int declines = facts.declines().getOrDefault(burst.attribute(), 0);
            if (declines >= burst.declines()) {
                String name = EnumNames.of(burst.attribute());
                reasons.add(new RiskAssessment.Reason(
                        name + "_declines",
                        declines >= burst.flood() ? FLOOD_POINTS : burst.points(),
                        "This " + name + " has had " + declines + " declines in the last hour."));
            }
        }
        long large = settings.largeAmountIn(facts.currency());
        if (facts.amount() > large) {
            boolean huge = facts.amount() > large * 10;
            reasons.add(new RiskAssessment.Reason(
                    "large_amount", huge ? 45 : 25, "The amount is over " + (huge ? "ten times " : "") + large + "."));
        }
        if (facts.fraudTestCard()) {
            reasons.add(new RiskAssessment.Reason("test_card", 85, "This is the sandbox's high-risk card."));
        }
        int score = Math.min(
                MAX_SCORE,
                reasons.stream().mapToInt(RiskAssessment.Reason::points).sum());
        // A match on the block list always declines, whatever the thresholds are.
        boolean decline = score > settings.declineAbove() || !facts.blocked().isEmpty();
        return new RiskAssessment(
                score,
                decline
                        ? RiskAssessment.Verdict.DECLINE
                        : score > settings.challengeAbove()
                                ? RiskAssessment.Verdict.CHALLENGE
                                : RiskAssessment.Verdict.ALLOW,
                List.copyOf(reasons),
                subjects);
    }
}
