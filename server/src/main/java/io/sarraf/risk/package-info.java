/**
 * The fraud rules, which score each attempt and then allow, challenge or decline it. Start with {@link RiskAssessor}.
 * The rules themselves are in {@link RiskRules}.
 */
package io.sarraf.risk;
