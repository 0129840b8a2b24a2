/**
 * Sarraf, a self-hosted payment gateway. Imports run downwards only: {@code app}, {@code web}, {@code billing} and
 * {@code backoffice}, {@code payment}, {@code rail}, the supporting packages such as {@code ledger}, and
 * {@code platform}. Start with {@code payment.loop.PaymentLoop}, which drives every payment.
 */
package io.sarraf;
