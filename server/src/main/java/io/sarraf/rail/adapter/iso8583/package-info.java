/**
 * The rail for card payments through an acquirer's ISO 8583 host. Start with {@link Iso8583Rail}. {@link HostSession}
 * keeps the connection to the host.
 */
package io.sarraf.rail.adapter.iso8583;
