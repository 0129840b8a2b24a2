package io.sarraf.web.dashboard.view;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A value on a page.
 *
 * @param style {@code number}, {@code code}, or a badge: {@code good}, {@code bad} or {@code wait}
 */
public record Cell(
        String text, @Nullable String href, @Nullable String style) {
    public static Cell of(@Nullable Object value) {
        return value instanceof Cell cell ? cell : new Cell(value == null ? "" : value.toString(), null, null);
    }

    public static Cell code(String text) {
        return new Cell(text, null, "code");
    }

    public static Cell link(String text, String href) {
        return new Cell(text, href, null);
    }

    public Cell to(String target) {
        return new Cell(text, target, style);
    }

    /** Converts an API value to a label: {@code partially_refunded} becomes "Partially refunded". */
    public static String label(String name) {
        return name.isEmpty()
                ? name
                : name.substring(0, 1).toUpperCase(Locale.ROOT)
                        + name.substring(1).replace('_', ' ').toLowerCase(Locale.ROOT);
    }

    public static Cell status(String name) {
        return new Cell(
                label(name),
                null,
                switch (name.toLowerCase(Locale.ROOT)) {
                    case "captured", "succeeded", "active", "paid", "won", "done", "matched", "healthy" -> "tag good";
                    case "failed",
                            "lost",
                            "returned",
                            "flagged",
                            "failing",
                            "suspended",
                            "amount_differs",
                            "not_in_gateway",
                            "not_in_file" -> "tag bad";
                    case "pending",
                            "processing",
                            "requires_action",
                            "authorized",
                            "open",
                            "under_review",
                            "running",
                            "unknown",
                            "pending_consent" -> "tag wait";
                    default -> "tag";
                });
    }
}
