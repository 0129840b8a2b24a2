/**
 * The native API's routes for webhook endpoints, events and their deliveries.
 * Start with {@link EndpointRoutes}.
 */
package io.sarraf.web.api.webhook;
