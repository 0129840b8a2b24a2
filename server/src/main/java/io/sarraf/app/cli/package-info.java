/**
 * The commands that are clients of a running server, such as {@code sarraf payments} and {@code sarraf listen}. Start
 * with {@link ClientCommand}, their base class.
 */
package io.sarraf.app.cli;
