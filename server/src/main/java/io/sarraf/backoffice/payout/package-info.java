/**
 * Pays merchants and vendors the money that the operator holds for them, in batches that go to a bank as a file. Start
 * with {@link PayoutBatches}.
 */
package io.sarraf.backoffice.payout;
