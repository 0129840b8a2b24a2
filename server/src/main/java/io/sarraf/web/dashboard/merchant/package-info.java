/**
 * A merchant's dashboard pages, such as payments, customers, balances, keys and settings. Start with
 * {@link PaymentPages}.
 */
package io.sarraf.web.dashboard.merchant;
