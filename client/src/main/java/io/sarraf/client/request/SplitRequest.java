package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** An amount or a share. With neither, the vendor's own share. */
public final class SplitRequest extends JsonBacked {
    private SplitRequest(JsonObject json) {
        super(json);
    }

    public static SplitRequest of(String vendor) {
        return new SplitRequest(JsonObject.EMPTY.with("vendor", vendor));
    }

    public SplitRequest amount(long value) {
        return with("amount", value);
    }

    public SplitRequest shareBps(int value) {
        return with("share_bps", value);
    }

    private SplitRequest with(String name, @Nullable Object value) {
        return new SplitRequest(json().with(name, value));
    }
}
