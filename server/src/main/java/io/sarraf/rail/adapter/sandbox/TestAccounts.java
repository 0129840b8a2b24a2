package io.sarraf.rail.adapter.sandbox;

import io.sarraf.identity.Participant;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OffSession;
import io.sarraf.rail.method.Institution;
import io.sarraf.rail.method.Instrument;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sandbox's institutions, and what each account does. Its last three digits decide. */
final class TestAccounts {
    static final List<Institution> INSTITUTIONS = List.of(
            new Institution(
                    "andalus",
                    "Andalus (sandbox)",
                    Institution.Kind.BANK,
                    "LY",
                    List.of(Participant.AuthMode.values())),
            new Institution(
                    "nub", "NUB (sandbox)", Institution.Kind.BANK, "LY", List.of(Participant.AuthMode.values())),
            new Institution(
                    "wallet", "Sandbox Wallet", Institution.Kind.WALLET, "LY", List.of(Participant.AuthMode.OTP)));

    private static final Map<String, Failure> DECLINES = Map.of(
            "051", new Failure(FailureCode.INSUFFICIENT_FUNDS, "51"),
            "062", new Failure(FailureCode.ACCOUNT_BLOCKED, "62"),
            "005", new Failure(FailureCode.BANK_DECLINED, "05"),
            "061", new Failure(FailureCode.LIMIT_EXCEEDED, "61"),
            "014", new Failure(FailureCode.INVALID_ACCOUNT, "14"));

    private TestAccounts() {}

    static @Nullable Failure failureOf(Instrument.ByAccount account) {
        String identifier = account.identifier().reveal();
        return DECLINES.get(identifier.substring(identifier.length() - 3));
    }

    /**
     * The failure of a charge under a mandate. An account ending in 341 can agree to a mandate, but never has the
     * funds.
     */
    static @Nullable Failure failureOf(Instrument.ByConsent consent, @Nullable OffSession offSession) {
        if (offSession == null || offSession.firstReference() == null) {
            return new Failure(FailureCode.AUTHENTICATION_FAILED, null);
        }
        return consent.account().last4().endsWith("341") ? DECLINES.get("051") : null;
    }

    static String maskedPhoneOf(Instrument.ByAccount account) {
        String identifier = account.identifier().reveal();
        String phone = identifier.startsWith("+") ? identifier : "+218912345689";
        return phone.substring(0, 4) + " " + "•".repeat(phone.length() - 6) + phone.substring(phone.length() - 2);
    }
}
