/**
 * The native API's routes for customers and their saved cards.
 * Start with {@link CustomerRoutes}.
 */
package io.sarraf.web.api.customer;
