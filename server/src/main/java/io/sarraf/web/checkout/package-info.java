/**
 * The payer's pages: the hosted checkout, payment links and mandates. Start with {@link CheckoutRoutes}, which handles
 * the forms, and then {@link CheckoutScreens}, which decides what the payer sees.
 */
package io.sarraf.web.checkout;
