/**
 * The API that is compatible with Evonet's Direct API: payments, captures, refunds, cancellations and notifications.
 * Start with {@link Evonet}.
 */
package io.sarraf.web.compat.evonet;
