package io.sarraf.rail;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.net.URI;
import java.time.Instant;

/** What the payer must do before a rail can decide. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "three_d_secure", value = PayerAction.ThreeDSecure.class),
    @JsonSubTypes.Type(name = "redirect", value = PayerAction.Redirect.class),
    @JsonSubTypes.Type(name = "scan", value = PayerAction.Scan.class),
    @JsonSubTypes.Type(name = "enter_code", value = PayerAction.EnterCode.class),
    @JsonSubTypes.Type(name = "approve_in_app", value = PayerAction.ApproveInApp.class),
    @JsonSubTypes.Type(name = "transfer", value = PayerAction.Transfer.class)
})
public sealed interface PayerAction {
    /** When the rail stops waiting. */
    Instant expiresAt();

    /** Pass the issuer's challenge. The card is charged only once the payer is back and we have asked for it. */
    record ThreeDSecure(URI url, Instant expiresAt) implements PayerAction {}

    /** Approve the payment at a bank or wallet, which then makes it without a further request from us. */
    record Redirect(URI url, Instant expiresAt) implements PayerAction {}

    /** @param payload an EMVCo code or a UPI link */
    record Scan(String payload, Instant expiresAt) implements PayerAction {}

    /** @param sentTo a phone number, already masked */
    record EnterCode(String sentTo, Instant expiresAt) implements PayerAction {
        public EnterCode {
            sentTo = RailText.sanitize(sentTo);
        }
    }

    /** Answer the notification that the bank has pushed to its app. */
    record ApproveInApp(String sentTo, Instant expiresAt) implements PayerAction {}

    record Transfer(Instructions instructions, Instant expiresAt) implements PayerAction {}

    record Instructions(String beneficiary, String bank, String iban, String reference) {}
}
