package io.sarraf.webhook;

import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A URL that receives the events that it subscribes to. */
public record Endpoint(
        String id,
        boolean livemode,
        URI url,
        List<String> events,
        String format,
        @Nullable String description,
        boolean enabled,
        Instant createdAt) {

    /** The fields that a merchant sets. Each that is null keeps its value, or takes its default. */
    public record Settings(
            @Nullable URI url,
            @Nullable List<String> events,
            @Nullable String format,
            @Nullable String description,
            @Nullable Boolean enabled) {}
}
