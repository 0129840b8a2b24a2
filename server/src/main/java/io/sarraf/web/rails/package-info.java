/**
 * Receives the webhooks that rails send about payments and disputes. {@link RailWebhookRoutes} passes each to the
 * rail's adapter, and then acts on the notifications in it.
 */
package io.sarraf.web.rails;
