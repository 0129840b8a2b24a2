/**
 * The owner of each stored object: one merchant in test or live mode. Start with {@link Tenant}.
 */
package io.sarraf.platform.tenant;
