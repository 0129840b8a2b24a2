/** The payloads of payment QR codes: the EMVCo merchant-presented format, and UPI links. Start with {@link EmvQr}. */
package io.sarraf.rail.adapter.qr;
