package io.sarraf.risk;

import java.util.List;

/**
 * The result of the fraud rules for one attempt.
 *
 * @param subjects the keys under which a decline of the attempt is counted; empty when the burst rules are off
 */
public record RiskAssessment(int score, Verdict verdict, List<Reason> reasons, List<String> subjects) {
    public enum Verdict {
        ALLOW,
        CHALLENGE,
        DECLINE
    }

    public record Reason(String rule, int points, String detail) {}
}
