package io.sarraf.backoffice.team;

/**
 * The user or the key that performs an action.
 *
 * @param name an email address, or a description of a key
 */
public record Actor(String name, Role role, String address) {}
