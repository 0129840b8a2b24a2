/**
 * The objects that the native API returns. Each is immutable, and keeps the fields that this version does not know.
 * Start with {@link Payment}.
 */
package io.sarraf.client.model;
