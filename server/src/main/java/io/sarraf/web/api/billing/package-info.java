/**
 * The native API's routes for mandates and payment links.
 * Start with {@link MandateRoutes}.
 */
package io.sarraf.web.api.billing;
