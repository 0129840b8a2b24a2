/**
 * The routes and pages for test mode: simulated banks and payers, the test clock and the demo shop. Start with
 * {@link CompleteRoutes}.
 */
package io.sarraf.web.sandbox;
