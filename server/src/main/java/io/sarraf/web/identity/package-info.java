/**
 * The identity registry's web layer: the administrator's routes, the shared views, and the pages for a handle's owner.
 * Start with {@link RegistryAdminRoute} or {@link OwnerPages}.
 */
package io.sarraf.web.identity;
