/**
 * What the APIs and pages call to create and change payments. Start with {@link PaymentCreator} for a new payment, and
 * {@link Payments} for an existing one.
 */
package io.sarraf.payment;
