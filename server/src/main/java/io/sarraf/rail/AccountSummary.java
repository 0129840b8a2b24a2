package io.sarraf.rail;

/** As much of an account as may be stored and shown. */
public record AccountSummary(String institution, String institutionName, String last4) {}
