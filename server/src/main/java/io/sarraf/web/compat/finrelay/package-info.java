/**
 * The API that is compatible with Finrelay and Qore Payments: terminals' transactions, OAuth tokens and encrypted
 * cards. Start with {@link Finrelay}.
 */
package io.sarraf.web.compat.finrelay;
