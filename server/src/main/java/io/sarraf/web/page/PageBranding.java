package io.sarraf.web.page;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.merchant.Branding;
import io.sarraf.merchant.Merchant;
import io.sarraf.platform.tenant.Mode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The name, colour and logo that a page shows. */
public record PageBranding(
        String name, String color, @Nullable String logoPath, boolean testMode) {
    public static final String LOGOS = "/logos";

    private static final String DEFAULT_COLOR = "#1f4fd8";

    public static final PageBranding SARRAF = new PageBranding("Sarraf", DEFAULT_COLOR, null, false);

    public static PageBranding of(Merchant merchant, Mode mode) {
        Branding settings = merchant.branding();
        return new PageBranding(
                merchant.name(),
                requireNonNullElse(settings.color(), DEFAULT_COLOR),
                settings.logoId() == null ? null : LOGOS + "/" + merchant.id() + "/" + settings.logoId(),
                mode == Mode.TEST);
    }

    /** Black or white, whichever has more contrast with the colour. One of them always meets WCAG AA. */
    public String textOnColor() {
        double luminance = 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5);
        return 1.05 / (luminance + 0.05) >= (luminance + 0.05) / 0.05 ? "#fff" : "#000";
    }

    /** The letter that is shown if there is no logo. */
    public String initial() {
        return name.codePoints()
                .filter(Character::isLetterOrDigit)
                .mapToObj(Character::toString)
                .findFirst()
                .orElse("•")
                .toUpperCase(Locale.ROOT);
    }

    private double channel(int start) {
        double value = Integer.parseInt(color, start, start + 2, 16) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
