/**
 * Stores, searches and counts payments. A payment is written in one commit with its ledger entries and events. Start
 * with {@link PaymentStore}.
 */
package io.sarraf.payment.store;
