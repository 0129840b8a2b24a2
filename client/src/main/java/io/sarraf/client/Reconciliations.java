package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.LineResult;
import io.sarraf.client.model.Reconciliation;
import io.sarraf.client.model.ReconciliationLine;
import io.sarraf.client.request.ReconciliationOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Comparisons of settlement files with Sarraf's records. */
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

    /** Lists the file's lines in order, and then the movements that are missing from the file. */
    public Listing<ReconciliationLine> lines(String id, @Nullable LineResult result) {
        return caller.list(
                ApiCaller.path(path + "/{}/lines", id),
                JsonObject.EMPTY.with("result", result),
                ReconciliationLine::new);
    }
}
