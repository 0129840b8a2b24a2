package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.EncryptionKey;
import io.sarraf.client.model.RequestSigning;
import io.sarraf.client.model.Terminal;
import io.sarraf.client.request.TerminalRequest;
import java.time.Duration;
import java.util.List;

/** Settings that only the compatible APIs use. */
public final class CompatibleApis {
    private final ApiCaller caller;

    CompatibleApis(ApiCaller caller) {
        this.caller = caller;
    }

    public List<Terminal> terminals() {
        return caller.get("/v1/terminals").objects("data", Terminal::new);
    }

    public Terminal setTerminal(String id, TerminalRequest settings) {
        return new Terminal(caller.send("PUT", ApiCaller.path("/v1/terminals/{}", id), settings.json()));
    }

    public EncryptionKey encryptionKey() {
        return new EncryptionKey(caller.get("/v1/encryption-key"));
    }

    public EncryptionKey setPadding(EncryptionKey.Padding padding) {
        return new EncryptionKey(caller.send("PATCH", "/v1/encryption-key", JsonObject.EMPTY.with("padding", padding)));
    }

    /** Makes or rotates the secret with which PayNow requests must from then on be signed. */
    public RequestSigning requireSigning(Duration overlap) {
        return new RequestSigning(
                caller.post("/v1/request-signing", JsonObject.EMPTY.with("overlap_seconds", overlap.toSeconds())));
    }

    public RequestSigning stopSigning() {
        return new RequestSigning(caller.send("DELETE", "/v1/request-signing", null));
    }
}
