/**
 * The API that is compatible with Wavy: one route that creates a payment in naira, and its webhooks. Start with
 * {@link Wavy}.
 */
package io.sarraf.web.compat.wavy;
