/**
 * Payment methods: the ways to pay, and the card or account details that go to a rail. Start with {@link Instrument}.
 */
package io.sarraf.rail.method;
