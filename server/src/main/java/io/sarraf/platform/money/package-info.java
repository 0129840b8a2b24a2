/**
 * Amounts in minor units: their limit, their currencies, and exact conversion and division. Start with {@link Amounts}.
 */
package io.sarraf.platform.money;
