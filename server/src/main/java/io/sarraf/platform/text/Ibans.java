package io.sarraf.platform.text;

import java.util.Locale;
import java.util.Optional;
import org.iban4j.CountryCode;
import org.iban4j.IbanUtil;

/** International bank account numbers. */
public final class Ibans {
    private Ibans() {}

    /** Keeps the first and last four characters, as in LY53****0011. */
    public static String mask(String iban) {
        return iban.substring(0, 4) + "****" + iban.substring(iban.length() - 4);
    }

    /**
     * Reads an IBAN in any case, with any spaces. For countries that the library lacks, such as Libya, only the check
     * digits are checked.
     */
    public static Optional<String> parse(String typed) {
        return Optional.of(Text.compact(typed).toUpperCase(Locale.ROOT))
                .filter(text -> text.matches("[A-Z]{2}\\d{2}[A-Z0-9]{10,30}"))
                .filter(text -> {
                    CountryCode country = CountryCode.getByCode(text.substring(0, 2));
                    return country != null
                            && (IbanUtil.isSupportedCountry(country)
                                    ? IbanUtil.isValid(text)
                                    : IbanUtil.calculateCheckDigit(text).equals(text.substring(2, 4)));
                });
    }
}
