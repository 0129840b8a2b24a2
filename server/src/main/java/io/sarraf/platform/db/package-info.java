/**
 * Access to PostgreSQL: the connection pool, statements, and commits that take one round trip. Start with
 * {@link Database}, then {@link Commit}.
 */
package io.sarraf.platform.db;
