package io.sarraf.rail;

import io.sarraf.platform.text.Text;
import org.jspecify.annotations.Nullable;

/** A rail's ids and codes are stored and indexed with its answer, so none may be such that the answer cannot be committed. */
final class RailWords {
    private static final int LONGEST = 255;

    private RailWords() {}

    static String fit(String word) {
        return word.length() <= LONGEST && Text.isStorable(word)
                ? word
                : Text.cut(word.replaceAll("[\\x00\\p{Cs}]", ""), LONGEST);
    }

    static @Nullable String fitOrNull(@Nullable String word) {
        return word == null ? null : fit(word);
    }
}
