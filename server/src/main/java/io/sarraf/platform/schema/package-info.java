/**
 * Database migrations, sharding on Citus, and backup and restore. Start with {@link Schema}, which runs at each start.
 */
package io.sarraf.platform.schema;
