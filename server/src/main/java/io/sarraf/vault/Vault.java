package io.sarraf.vault;

import io.sarraf.platform.Json;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.platform.tenant.Tenant;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** The only way that a card number is stored. The CVC is never part of it. */
public final class Vault {
    /** The encryption label of every column that holds a card. */
    public static final String LABEL = "card";

    private final Keyring keyring;

    private record Contents(
            String number,
            int expYear,
            int expMonth,
            @Nullable String holderName) {}

    public Vault(Keyring keyring) {
        this.keyring = keyring;
    }

    /** @param ownerId the object that stores the ciphertext; decryption works only with the same id */
    public Ciphertext encrypt(Card card, Tenant tenant, String ownerId) {
        var contents = new Contents(
                card.number().reveal(), card.expiry().getYear(), card.expiry().getMonthValue(), card.holderName());
        return keyring.encrypt(Json.store(contents), context(tenant, ownerId));
    }

    public Card decrypt(Ciphertext ciphertext, Tenant tenant, String ownerId) {
        Contents contents =
                Json.load(keyring.decrypt(ciphertext, context(tenant, ownerId)).reveal(), Contents.class);
        return new Card(
                CardNumber.parse(contents.number()).orElseThrow(),
                YearMonth.of(contents.expYear(), contents.expMonth()),
                null,
                contents.holderName());
    }

    /** Recognises a card within one tenant, and means nothing outside it. */
    public String fingerprint(CardNumber number, Tenant tenant) {
        return keyring.fingerprint("card", tenant + number.reveal()).substring(0, 24);
    }

    private static String context(Tenant tenant, String ownerId) {
        return CardTokens.NUMBERS.context(tenant, ownerId);
    }
}
