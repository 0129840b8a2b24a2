package io.sarraf.webhook;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** The formats by name. Each compatible API adds its own while the node is being wired. */
public final class WebhookFormats {
    public static final String NATIVE = "native";

    private final Map<String, WebhookFormat> formats = new ConcurrentHashMap<>(Map.of(NATIVE, new NativeFormat()));

    public void add(String name, WebhookFormat format) {
        formats.put(name, format);
    }

    public Set<String> names() {
        return new TreeSet<>(formats.keySet());
    }

    Optional<WebhookFormat> find(String name) {
        return Optional.ofNullable(formats.get(name));
    }
}
