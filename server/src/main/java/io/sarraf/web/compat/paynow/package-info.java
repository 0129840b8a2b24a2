/**
 * The API that is compatible with PayNow's wallet service, in which the merchant relays the payer's steps. Start with
 * {@link PayNow}.
 */
package io.sarraf.web.compat.paynow;
