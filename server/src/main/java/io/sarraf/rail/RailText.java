package io.sarraf.rail;

import io.sarraf.platform.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Cleans a rail's ids and codes. They are stored and indexed with its answer, so text that is too long or cannot be
 * stored would make that commit fail.
 */
final class RailText {
    private static final int MAX_LENGTH = 255;

    private RailText() {}

    static String sanitize(String text) {
        return text.length() <= MAX_LENGTH && Text.isStorable(text)
                ? text
                : Text.cut(text.replaceAll("[\\x00\\p{Cs}]", ""), MAX_LENGTH);
    }

    static @Nullable String sanitizeOrNull(@Nullable String text) {
        return text == null ? null : sanitize(text);
    }
}
