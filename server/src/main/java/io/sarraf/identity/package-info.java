/**
 * The identity registry, which maps handles to bank accounts and lists the participating banks. Start with
 * {@link Identity}, and then read {@link AliasResolver}.
 */
package io.sarraf.identity;
