/**
 * Checks that the ledger, the stored totals and the events agree with each payment's operations. Start with
 * {@link LedgerAudit}.
 */
package io.sarraf.payment.audit;
