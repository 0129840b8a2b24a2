/**
 * The files of one node: its data folder, and the embedded PostgreSQL that it uses when no database URL is given. Start
 * with {@link DataFolder}.
 */
package io.sarraf.app.local;
