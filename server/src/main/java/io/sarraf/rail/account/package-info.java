/**
 * The rails that the operator sets up for a merchant: their types, settings and routing rules, and the notes that
 * adapters store. Start with {@link RailSetup}.
 */
package io.sarraf.rail.account;
