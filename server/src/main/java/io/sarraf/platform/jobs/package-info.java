/**
 * Background jobs. Their due times are stored in the database, so any node can run them. Start with {@link Worker},
 * which runs the items of a {@link JobSource}.
 */
package io.sarraf.platform.jobs;
