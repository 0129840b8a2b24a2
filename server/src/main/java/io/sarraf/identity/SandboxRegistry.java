package io.sarraf.identity;

import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.text.Ibans;
import io.sarraf.platform.text.Text;
import java.util.List;
import java.util.Optional;

/** The banks and handles that a new sandbox starts with. */
public final class SandboxRegistry {
    public static final String SHOP_BANK = "andalus";
    public static final String SHOP_IBAN = "LY81027001000000099900001";

    /** The OpenWave guide's example, which fails its own check digits. */
    private static final String GUIDE_IBAN = "LY83002700100099900001";

    private SandboxRegistry() {}

    /** Reads an IBAN. In test mode the guide's example leads to Sandbox Shop's account. */
    public static Optional<String> parseIban(Mode mode, String typed) {
        return mode == Mode.TEST && Text.compact(typed).equalsIgnoreCase(GUIDE_IBAN)
                ? Optional.of(SHOP_IBAN)
                : Ibans.parse(typed);
    }

    /** @param bankKey for the first of the two banks */
    public static void seed(Participants participants, AccountLinking accountLinking, Secret bankKey) {
        Participant andalus = bank(participants, SHOP_BANK, "Andalus (sandbox)", "027", bankKey);
        Participant nub = bank(participants, "nub", "NUB (sandbox)", "034", Participants.newKey(Mode.TEST));
        accountLinking.claim(andalus, "payer", "Sandbox Payer", account("LY53027001000000000000011", "payer"));
        accountLinking.claim(nub, "payer.nub", "Sandbox Payer", account("LY33034002000000088800002", "payer"));
        accountLinking.claim(andalus, "mtellesy", "Sandbox Shop", account(SHOP_IBAN, "shop"));
    }

    private static Participant bank(Participants participants, String handle, String name, String code, Secret key) {
        var profile = new Participant.Profile(
                name,
                "LY",
                null,
                null,
                code,
                code,
                List.of(Participant.AuthMode.values()),
                Participant.Profile.MAX_TIMEOUT_MS,
                true);
        return participants
                .register(Mode.TEST, handle, Participant.Role.BANK, profile, key)
                .participant();
    }

    private static AccountLinking.VerifiedAccount account(String iban, String customerRef) {
        return new AccountLinking.VerifiedAccount(new Secret(iban), Identity.AccountType.CURRENT, customerRef);
    }
}
