/**
 * A checkout client for the OnePay and PayNow wallet-service protocol, with status polling and an offline queue. Start
 * with {@link PaymentEngine}.
 */
package io.sarraf.client.paynow;
