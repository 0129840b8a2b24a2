/**
 * The rail for card payments through Stripe. Start with {@link StripeRail}. {@link StripeType} reads the configuration
 * of a rail account.
 */
package io.sarraf.rail.adapter.stripe;
