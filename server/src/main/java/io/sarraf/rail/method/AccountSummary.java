package io.sarraf.rail.method;

/** As much of an account as may be stored and shown. */
public record AccountSummary(String institution, String institutionName, String last4) {}
