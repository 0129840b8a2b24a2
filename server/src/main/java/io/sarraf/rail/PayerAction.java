package io.sarraf.rail;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.net.URI;
import java.time.Instant;

/** What the payer must do before a rail can decide. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({@JsonSubTypes.Type(name = "redirect", value = PayerAction.Redirect.class)})
public sealed interface PayerAction {
    /** When the rail stops waiting. */
    Instant expiresAt();

    record Redirect(URI url, Instant expiresAt) implements PayerAction {}
}
