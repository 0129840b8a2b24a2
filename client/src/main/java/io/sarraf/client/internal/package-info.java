/**
 * Code that the client's packages share. It is not meant for use by other programs, which should start with
 * {@link io.sarraf.client.Sarraf}.
 */
package io.sarraf.client.internal;
