/**
 * Events, and their delivery to merchants as signed webhooks with retries. Start with {@link Events}, which writes the
 * outbox, and then read {@link WebhookDispatcher}, which sends what is in it.
 */
package io.sarraf.webhook;
