package io.sarraf.platform.text;

import java.util.Locale;
import java.util.Optional;

/** The languages of payers' pages. */
public enum Language {
    EN,
    FR,
    AR;

    /** Takes a tag such as {@code fr} or {@code ar-LY}. */
    public static Optional<Language> of(String tag) {
        return EnumNames.find(
                Language.class, tag.strip().toLowerCase(Locale.ROOT).replaceFirst("[-_].*", ""));
    }

    /** The language that an {@code Accept-Language} header prefers. */
    public static Optional<Language> preferredBy(String header) {
        try {
            return Locale.LanguageRange.parse(header).stream()
                    .filter(range -> range.getWeight() > 0)
                    .flatMap(range -> of(range.getRange()).stream())
                    .findFirst();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    public boolean isRightToLeft() {
        return this == AR;
    }
}
