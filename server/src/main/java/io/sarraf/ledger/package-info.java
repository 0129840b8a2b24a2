/**
 * The double-entry ledger, and the running totals from which balances are read. Entries are only ever added. Start with
 * {@link Ledger}.
 */
package io.sarraf.ledger;
