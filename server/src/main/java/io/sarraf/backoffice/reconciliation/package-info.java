/**
 * Reads a rail's settlement file (CSV or xlsx) and compares it with Sarraf's records. Start with {@link Reconciler}.
 * The matching is in {@link ReconciliationRun}.
 */
package io.sarraf.backoffice.reconciliation;
