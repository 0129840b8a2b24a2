/**
 * The Java client of Sarraf's native API. Start with {@link Sarraf} for a merchant, or {@link SarrafAdmin} for the
 * operator. {@link WebhookVerifier} checks webhooks.
 */
package io.sarraf.client;
