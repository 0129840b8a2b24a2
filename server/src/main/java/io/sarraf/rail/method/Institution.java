package io.sarraf.rail.method;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import io.sarraf.identity.Participant;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.Ibans;
import io.sarraf.platform.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A bank or a wallet whose customers can pay from an account.
 *
 * @param region the country whose phone numbers may be typed in national form
 */
public record Institution(String id, String name, Kind kind, String region, List<Participant.AuthMode> authModes) {
    public enum Kind {
        BANK,
        WALLET
    }

    /** Reads what a payer typed: an IBAN or account number for a bank, a phone number or wallet id for a wallet. */
    public Optional<Secret> identifier(String typed) {
        String compact = Text.compact(typed).toUpperCase(Locale.ROOT);
        Optional<String> identifier = switch (kind) {
            case BANK -> compact.matches("\\d{6,30}") ? Optional.of(compact) : Ibans.parse(compact);
            case WALLET -> compact.matches("[A-Z][A-Z0-9]{5,30}") ? Optional.of(compact) : phone(compact);
        };
        return identifier.map(Secret::new);
    }

    private Optional<String> phone(String compact) {
        // The library would read letters as their digits on a phone keypad.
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
