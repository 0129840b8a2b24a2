package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.SavedCard;
import io.sarraf.client.model.Token;
import io.sarraf.client.request.CardRequest;

/** Tokens and saved cards. */
public final class Cards {
    private final ApiCaller caller;

    Cards(ApiCaller caller) {
        this.caller = caller;
    }

    /** The one call that a publishable key may make. */
    public Token tokenize(CardRequest card) {
        return new Token(caller.post("/v1/tokens", JsonObject.EMPTY.with("card", card)));
    }

    /** The rail for that currency verifies the card. A decline is an exception, whose code is the failure's. */
    public SavedCard save(String token, String currency) {
        return new SavedCard(caller.post(
                "/v1/payment-methods", JsonObject.EMPTY.with("token", token).with("currency", currency)));
    }

    public SavedCard get(String id) {
        return new SavedCard(caller.get(ApiCaller.path("/v1/payment-methods/{}", id)));
    }

    public Listing<SavedCard> list() {
        return caller.list("/v1/payment-methods", JsonObject.EMPTY, SavedCard::new);
    }

    /** Cancels its mandates too. */
    public void delete(String id) {
        caller.send("DELETE", ApiCaller.path("/v1/payment-methods/{}", id), null);
    }
}
