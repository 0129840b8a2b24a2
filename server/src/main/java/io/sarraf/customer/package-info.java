/**
 * A merchant's records of its payers, and the cards that are saved for later payments. Start with {@link Customers},
 * and then read {@link SavedCards}.
 */
package io.sarraf.customer;
