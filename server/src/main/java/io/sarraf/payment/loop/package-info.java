/**
 * Runs a command on a payment: decide, commit, call the rail, and commit its result. Only this package saves a payment.
 * Start with {@link PaymentLoop}.
 */
package io.sarraf.payment.loop;
