package io.sarraf.rail;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import io.sarraf.platform.Secret;
import io.sarraf.platform.text.Text;
import java.util.Locale;
import java.util.Optional;
import org.iban4j.CountryCode;
import org.iban4j.IbanUtil;

/**
 * A bank or a wallet whose customers can pay from an account.
 *
 * @param region the country whose phone numbers may be typed in national form
 */
public record Institution(String id, String name, Kind kind, String region) {
    public enum Kind {
        BANK,
        WALLET
    }

    /** Reads what a payer typed: an IBAN or account number for a bank, a phone number or wallet id for a wallet. */
    public Optional<Secret> identifier(String typed) {
        String compact = Text.compact(typed).toUpperCase(Locale.ROOT);
        Optional<String> identifier = switch (kind) {
            case BANK ->
                Optional.of(compact)
                        .filter(text -> text.matches("\\d{6,30}")
                                || (text.matches("[A-Z]{2}\\d{2}[A-Z0-9]{10,30}") && isIban(text)));
            case WALLET -> compact.matches("[A-Z][A-Z0-9]{5,30}") ? Optional.of(compact) : phone(compact);
        };
        return identifier.map(Secret::new);
    }

    /** The library lacks some countries, Libya among them. Theirs are held to the check digits alone. */
    private static boolean isIban(String text) {
        CountryCode country = CountryCode.getByCode(text.substring(0, 2));
        return country != null
                && (IbanUtil.isSupportedCountry(country)
                        ? IbanUtil.isValid(text)
                        : IbanUtil.calculateCheckDigit(text).equals(text.substring(2, 4)));
    }

    private Optional<String> phone(String compact) {
        // The library would read letters as the digits that they share a key with.
        if (!compact.matches("[+\\d().]{6,30}")) {
            return Optional.empty();
        }
        try {
            PhoneNumberUtil phones = PhoneNumberUtil.getInstance();
            return Optional.of(phones.parse(compact.replaceFirst("^00", "+"), region))
                    .filter(phones::isValidNumber)
                    .map(number -> phones.format(number, PhoneNumberUtil.PhoneNumberFormat.E164));
        } catch (NumberParseException e) {
            return Optional.empty();
        }
    }
}
