package io.sarraf.platform.db;

import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement and the values of its {@code ?} placeholders. A {@link Tenant} fills two of them, {@code merchant_id} and
 * {@code livemode}.
 */
public final class Sql {
    /** A where clause whose two placeholders take one {@link Tenant}. */
    public static final String OF_TENANT = "where merchant_id = ? and livemode = ?";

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

    void bindTo(PreparedStatement statement) throws SQLException {
        int index = 1;
        for (Object value : values) {
            bind(statement, index++, value);
        }
    }

    private static void bind(PreparedStatement statement, int index, @Nullable Object value) throws SQLException {
        switch (value) {
            case null -> statement.setNull(index, Types.OTHER);
            case String text -> statement.setString(index, text);
            case Instant time -> statement.setObject(index, time.atOffset(ZoneOffset.UTC));
            case Enum<?> constant -> statement.setString(index, EnumNames.of(constant));
            case Currency currency -> statement.setString(index, currency.getCurrencyCode());
            case Ciphertext ciphertext -> statement.setBytes(index, ciphertext.bytes());
            case Collection<?> texts ->
                statement.setArray(
                        index, statement.getConnection().createArrayOf("text", texts.toArray(new String[0])));
            default -> statement.setObject(index, value);
        }
    }
}
