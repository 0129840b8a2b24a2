/**
 * The work around payments: onboarding of merchants, dispute evidence and CSV exports. The subpackages hold payouts,
 * reconciliation and teams. Start with {@link Onboarding}.
 */
package io.sarraf.backoffice;
