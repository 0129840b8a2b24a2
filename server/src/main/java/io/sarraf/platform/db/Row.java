package io.sarraf.platform.db;

import static java.util.Objects.requireNonNull;

import io.sarraf.platform.Json;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a result, read by column name. */
public final class Row {
    private final ResultSet result;

    Row(ResultSet result) {
        this.result = result;
    }

    @FunctionalInterface
    public interface Mapper<T> {
        T map(Row row) throws SQLException;
    }

    public Tenant tenant() throws SQLException {
        return new Tenant(text("merchant_id"), Mode.of(flag("livemode")));
    }

    public String text(String column) throws SQLException {
        return requireNonNull(textOrNull(column), column);
    }

    public @Nullable String textOrNull(String column) throws SQLException {
        return result.getString(column);
    }

    public long number(String column) throws SQLException {
        return result.getLong(column);
    }

    public int integer(String column) throws SQLException {
        return result.getInt(column);
    }

    public @Nullable Integer integerOrNull(String column) throws SQLException {
        int value = result.getInt(column);
        return result.wasNull() ? null : value;
    }

    public boolean flag(String column) throws SQLException {
        return result.getBoolean(column);
    }

    public byte[] bytes(String column) throws SQLException {
        return result.getBytes(column);
    }

    public Instant time(String column) throws SQLException {
        return requireNonNull(timeOrNull(column), column);
    }

    public @Nullable Instant timeOrNull(String column) throws SQLException {
        OffsetDateTime time = result.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    public Ciphertext ciphertext(String column) throws SQLException {
        return requireNonNull(ciphertextOrNull(column), column);
    }

    public @Nullable Ciphertext ciphertextOrNull(String column) throws SQLException {
        byte[] bytes = result.getBytes(column);
        return bytes == null ? null : new Ciphertext(bytes);
    }

    public List<String> texts(String column) throws SQLException {
        return List.of((String[]) result.getArray(column).getArray());
    }

    public <E extends Enum<E>> E constant(String column, Class<E> type) throws SQLException {
        return EnumNames.find(type, text(column)).orElseThrow();
    }

    public <T> @Nullable T jsonOrNull(String column, Class<T> type) throws SQLException {
        return textOrNull(column) == null ? null : json(column, type);
    }

    public <T> T json(String column, Class<T> type) throws SQLException {
        return Json.load(text(column), type);
    }
}
