/**
 * The routes for balances, vendors, payouts, disputes and reconciliation, for both merchants and the operator. Start
 * with {@link LedgerRoutes}.
 */
package io.sarraf.web.api.finance;
