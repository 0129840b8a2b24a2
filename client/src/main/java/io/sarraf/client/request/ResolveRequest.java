package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Verdict;
import org.jspecify.annotations.Nullable;

/** The operator's decision on an operator case. */
public final class ResolveRequest extends JsonBacked {
    private ResolveRequest(JsonObject json) {
        super(json);
    }

    /** @param subject the subject of one of the payment's {@code troubles()} */
    public static ResolveRequest of(String subject, Verdict outcome, String reason) {
        return new ResolveRequest(JsonObject.EMPTY
                .with("subject", subject)
                .with("outcome", outcome)
                .with("reason", reason));
    }

    /** The rail's id for it, which a later capture or refund may need. */
    public ResolveRequest railReference(@Nullable String value) {
        return with("rail_reference", value);
    }

    private ResolveRequest with(String name, @Nullable Object value) {
        return new ResolveRequest(json().with(name, value));
    }
}
