/**
 * Encryption, fingerprints and signed tokens, and the storage and rotation of their keys. Start with {@link Keyring}.
 */
package io.sarraf.platform.crypto;
