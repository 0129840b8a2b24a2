/**
 * The HTTP layer that the clients share: JSON values, retries, polling schedules and errors. Start with
 * {@link PaymentApiException}, which every failed call throws.
 */
package io.sarraf.client.http;
