package io.sarraf.backoffice.team;

/**
 * Who is acting.
 *
 * @param name an email address, or a description of a key
 */
public record Actor(String name, Role role, String address) {}
