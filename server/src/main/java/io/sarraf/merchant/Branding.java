package io.sarraf.merchant;

import org.jspecify.annotations.Nullable;

/**
 * How a merchant looks on payers' pages.
 *
 * @param color as {@code #rrggbb}
 * @param logoId changes with each upload, so that the logo's URL can be cached for ever; null when there is none
 */
public record Branding(@Nullable String color, @Nullable String logoId) {
    public static final Branding NONE = new Branding(null, null);
}
