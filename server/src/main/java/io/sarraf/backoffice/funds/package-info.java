/**
 * Protects and shows the operator's own money: the limit on overdrafts, adjustments, and the report of what is owed to
 * whom. Start with {@link FundsReport}.
 */
package io.sarraf.backoffice.funds;
