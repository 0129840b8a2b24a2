package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Dispute;
import io.sarraf.client.model.DisputeStatus;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** {@code /v1/disputes}. */
public final class Disputes {
    private final ApiCaller caller;

    Disputes(ApiCaller caller) {
        this.caller = caller;
    }

    /** With its evidence. */
    public Dispute get(String id) {
        return new Dispute(caller.get(ApiCaller.path("/v1/disputes/{}", id)));
    }

    public Listing<Dispute> list(@Nullable DisputeStatus status) {
        return caller.list("/v1/disputes", JsonObject.EMPTY.with("status", status), Dispute::new);
    }

    public Dispute giveEvidence(String id, String statement) {
        return new Dispute(
                caller.post(ApiCaller.path("/v1/disputes/{}/evidence", id), JsonObject.EMPTY.with("text", statement)));
    }

    public Dispute addFile(String id, Path file) {
        return new Dispute(caller.upload(ApiCaller.path("/v1/disputes/{}/files", id), JsonObject.EMPTY, file));
    }

    public Path downloadFile(String id, String fileId, Path to) {
        return caller.download(ApiCaller.path("/v1/disputes/{}/files/{}", id, fileId), JsonObject.EMPTY, to);
    }

    /** Accepts the dispute as lost, so the payer keeps the money. It is refused with {@code operator_must_decide} if refunds leave less than the disputed amount. */
    public Dispute accept(String id) {
        return new Dispute(caller.post(ApiCaller.path("/v1/disputes/{}/accept", id), JsonObject.EMPTY));
    }
}
