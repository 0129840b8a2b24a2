/**
 * The compatible APIs, each of which translates another gateway's API to the core in a subpackage of its own. This
 * package holds what they share. Start with {@link CompatServices}.
 */
package io.sarraf.web.compat;
