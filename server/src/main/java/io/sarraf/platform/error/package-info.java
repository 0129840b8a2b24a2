/**
 * The two errors whose messages are written for people: {@link Rejection} for a refused request, and
 * {@link StartupFailure} for a problem that the operator must fix.
 */
package io.sarraf.platform.error;
