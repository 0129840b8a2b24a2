/**
 * The rail for QR codes, bank accounts and wallets through the OnePay switch. Start with {@link OnePayRail}.
 * {@link OnePayType} reads the configuration of a rail account.
 */
package io.sarraf.rail.adapter.onepay;
