/**
 * Merchants and their settings: API keys, fees, branding, bank accounts, vendors and terminals. Start with
 * {@link Merchants}.
 */
package io.sarraf.merchant;
