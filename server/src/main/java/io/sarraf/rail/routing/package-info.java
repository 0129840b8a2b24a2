/**
 * Chooses the rails for an attempt, and calls them with deadlines and circuit breakers. Start with {@link Routing},
 * then {@link RailCallExecutor}.
 */
package io.sarraf.rail.routing;
