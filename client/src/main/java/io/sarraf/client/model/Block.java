package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;

/** An entry in the block list. */
public final class Block extends JsonBacked {
    public Block(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public BlockType type() {
        return json().constant("type", BlockType.UNRECOGNIZED);
    }

    public String value() {
        return json().text("value");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}
