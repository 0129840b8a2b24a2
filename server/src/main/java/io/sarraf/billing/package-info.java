/**
 * Mandates, which let a merchant charge a payer repeatedly, and payment links, which many payers can pay. Both create
 * ordinary payments. Start with {@link Mandates} or {@link PaymentLinks}.
 */
package io.sarraf.billing;
