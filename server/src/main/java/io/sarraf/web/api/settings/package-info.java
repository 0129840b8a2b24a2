/**
 * The native API's routes for a merchant's risk settings, terminals, and keys for encrypting and signing requests.
 * Start with {@link RiskRoutes}.
 */
package io.sarraf.web.api.settings;
