/**
 * A payment's state and the rules that change it. This package does no I/O and reads no clock. Start with
 * {@link PaymentLifecycle}, which turns a {@link Payment} and a {@link Command} into a {@link Change}.
 */
package io.sarraf.payment.core;
