/**
 * Handles dashboard requests: sessions, form submissions and calls to the API. Start with {@link PageHandler}. A page's
 * own code works with a {@link DashboardRequest}.
 */
package io.sarraf.web.dashboard.request;
