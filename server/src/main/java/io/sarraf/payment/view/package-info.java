/**
 * Payments, refunds and disputes as the native API and events show them, and the URLs of a payer's pages. Start with
 * {@link PaymentView}.
 */
package io.sarraf.payment.view;
