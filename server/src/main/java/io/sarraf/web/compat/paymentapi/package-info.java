/**
 * The API that is compatible with the Payment API: card payments, payment intents, transactions and webhooks. Start
 * with {@link PaymentApi}.
 */
package io.sarraf.web.compat.paymentapi;
