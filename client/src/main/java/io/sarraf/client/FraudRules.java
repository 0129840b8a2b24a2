package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Block;
import io.sarraf.client.model.BlockType;
import io.sarraf.client.model.RiskSettings;
import io.sarraf.client.request.RiskSettingsRequest;

/** {@code /v1/risk}. */
public final class FraudRules {
    private final ApiCaller caller;

    FraudRules(ApiCaller caller) {
        this.caller = caller;
    }

    public RiskSettings settings() {
        return new RiskSettings(caller.get("/v1/risk/settings"));
    }

    public RiskSettings update(RiskSettingsRequest changes) {
        return new RiskSettings(caller.send("PATCH", "/v1/risk/settings", changes.json()));
    }

    /** @param value for a card, its fingerprint */
    public Block block(BlockType type, String value) {
        return new Block(caller.post(
                "/v1/risk/blocks", JsonObject.EMPTY.with("type", type).with("value", value)));
    }

    public Listing<Block> blocks() {
        return caller.list("/v1/risk/blocks", JsonObject.EMPTY, Block::new);
    }

    public void unblock(String id) {
        caller.send("DELETE", ApiCaller.path("/v1/risk/blocks/{}", id), null);
    }
}
