package io.sarraf.platform.jobs;

import io.sarraf.platform.tenant.Tenant;

/** Jobs that share a limit on how many run at once, so that one slow party delays no other. */
public record JobQueue(Tenant tenant, String name) {}
