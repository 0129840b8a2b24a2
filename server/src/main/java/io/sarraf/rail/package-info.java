/**
 * The interface between the payment core and the connections that move money. Start with {@link Rail}, which takes a
 * {@link RailRequest} and returns an {@link Outcome}.
 */
package io.sarraf.rail;
