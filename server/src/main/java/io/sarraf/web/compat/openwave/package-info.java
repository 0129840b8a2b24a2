/**
 * The APIs that are compatible with OpenWave: payment sessions, refunds, mandates, banks' callbacks and the identity
 * registry. Start with {@link OpenWave}, which lists the groups of routes.
 */
package io.sarraf.web.compat.openwave;
