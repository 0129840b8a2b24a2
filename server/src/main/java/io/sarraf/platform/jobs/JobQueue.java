package io.sarraf.platform.jobs;

import io.sarraf.platform.tenant.Tenant;

/** Work that shares a bound on how much of it runs at once, so that one slow party holds up no other. */
public record JobQueue(Tenant tenant, String name) {}
