/**
 * The HTTP server and what all APIs share: authentication, rate limits, request parsing, idempotency and errors. Start
 * with {@link ApiPipeline}, which builds the routes, and {@link WebServer}, which serves them.
 */
package io.sarraf.web.http;
