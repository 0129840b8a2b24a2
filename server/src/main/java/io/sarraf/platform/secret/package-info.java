/**
 * Wrappers that keep sensitive values out of logs and JSON: {@link Secret} for plain text, and {@link Ciphertext} for
 * encrypted values.
 */
package io.sarraf.platform.secret;
