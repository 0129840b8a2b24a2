/**
 * The native API under {@code /v1}, with one subpackage for each group of resources. {@link DocsRoutes} serves its
 * description. Start with {@link io.sarraf.web.api.payment.PaymentRoutes}.
 */
package io.sarraf.web.api;
