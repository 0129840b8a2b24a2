/**
 * Cards and other sensitive values: how they are parsed, encrypted, replaced with tokens and erased. Start with
 * {@link Vault}.
 */
package io.sarraf.vault;
