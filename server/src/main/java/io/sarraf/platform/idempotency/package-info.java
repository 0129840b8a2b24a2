/**
 * Idempotency keys, which give a repeated request the first answer and no second effect. Start with
 * {@link IdempotencyClaim}.
 */
package io.sarraf.platform.idempotency;
