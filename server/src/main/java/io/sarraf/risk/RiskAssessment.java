package io.sarraf.risk;

import java.util.List;

/**
 * What the rules made of one attempt.
 *
 * @param subjects under which a decline of it is to be counted; empty when bursts are not
 */
public record RiskAssessment(int score, Verdict verdict, List<Reason> reasons, List<String> subjects) {
    public enum Verdict {
        ALLOW,
        CHALLENGE,
        DECLINE
    }

    public record Reason(String rule, int points, String detail) {}
}
