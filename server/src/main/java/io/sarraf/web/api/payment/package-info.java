/**
 * The native API's routes for payments, refunds, card tokens and reports, and the readers of their fields. Start with
 * {@link PaymentRoutes}.
 */
package io.sarraf.web.api.payment;
