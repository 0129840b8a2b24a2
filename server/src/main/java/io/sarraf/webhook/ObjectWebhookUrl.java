package io.sarraf.webhook;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * An object's own {@code webhook_url}. It receives all the object's events, in the format of the API that created the
 * object.
 */
public record ObjectWebhookUrl(URI url, String format) {
    /** @param api null for the native one */
    public static @Nullable ObjectWebhookUrl of(@Nullable URI url, @Nullable String api) {
        return url == null ? null : new ObjectWebhookUrl(url, requireNonNullElse(api, WebhookFormats.NATIVE));
    }
}
