/**
 * The API that is compatible with Accelebit: card payments, refunds, customers and webhooks. Start with
 * {@link Accelebit}.
 */
package io.sarraf.web.compat.accelebit;
