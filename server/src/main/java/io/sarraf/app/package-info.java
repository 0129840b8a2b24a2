/**
 * The {@code sarraf} command, and the code that builds and runs a node. Start with {@link Node}, which starts every
 * part, and then {@link Services}, which connects them.
 */
package io.sarraf.app;
