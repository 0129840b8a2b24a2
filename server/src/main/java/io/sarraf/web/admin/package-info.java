/**
 * The operator's API under {@code /admin/v1}: merchants, keys, rails, teams and the queue, with health and metrics.
 * Start with {@link MerchantRoutes}.
 */
package io.sarraf.web.admin;
