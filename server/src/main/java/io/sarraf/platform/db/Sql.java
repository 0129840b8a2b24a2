package io.sarraf.platform.db;

import io.sarraf.platform.Tenant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement and the values of its {@code ?} placeholders. A {@link Tenant} fills two of them, {@code merchant_id} and
 * {@code livemode}.
 */
public final class Sql {
    private final StringBuilder text = new StringBuilder(256);
    private final List<@Nullable Object> values = new ArrayList<>();

    private Sql() {}

    public static Sql of(String text, @Nullable Object... values) {
        return new Sql().add(text, values);
    }

    public Sql add(String more, @Nullable Object... moreValues) {
        text.append(more).append(' ');
        for (Object value : moreValues) {
            if (value instanceof Tenant tenant) {
                values.add(tenant.merchantId());
                values.add(tenant.livemode());
            } else {
                values.add(value);
            }
        }
        return this;
    }

    public Sql add(Sql more) {
        text.append(more.text);
        values.addAll(more.values);
        return this;
    }

    /** Adds an optional filter. */
    public Sql addIfGiven(String more, @Nullable Object value) {
        return value == null ? this : add(more, value);
    }

    String text() {
        return text.toString();
    }

    List<@Nullable Object> values() {
        return values;
    }
}
