/**
 * The operator's dashboard pages: merchants, the queue, rails, payouts and the identity registry. Start with
 * {@link MerchantPages}.
 */
package io.sarraf.web.dashboard.operator;
