package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.LineResult;
import io.sarraf.client.model.Reconciliation;
import io.sarraf.client.model.ReconciliationLine;
import io.sarraf.client.request.ReconciliationOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Settlement files, set against the gateway's own records. */
public final class Reconciliations {
    private final ApiCaller caller;
    private final String path;
    private final JsonObject scope;

    Reconciliations(ApiCaller caller, String path, JsonObject scope) {
        this.caller = caller;
        this.path = path;
        this.scope = scope;
    }

    /** A large file is still {@code RUNNING} when this returns. The same file again is checked afresh, under the same id. */
    public Reconciliation upload(Path file, ReconciliationOptions options) {
        return new Reconciliation(caller.upload(path, options.json().with("mode", scope.textOrNull("mode")), file));
    }

    public Reconciliation get(String id) {
        return new Reconciliation(caller.get(ApiCaller.path(path + "/{}", id)));
    }

    public Listing<Reconciliation> list() {
        return caller.list(path, scope, Reconciliation::new);
    }

    /** In the file's order, and then what is missing from it. */
    public Listing<ReconciliationLine> lines(String id, @Nullable LineResult result) {
        return caller.list(
                ApiCaller.path(path + "/{}/lines", id),
                JsonObject.EMPTY.with("result", result),
                ReconciliationLine::new);
    }
}
