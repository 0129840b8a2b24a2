/**
 * Reads and validates the values of a request, with errors that name the field. Start with {@link Fields}.
 */
package io.sarraf.platform.input;
