package io.sarraf.platform.crypto;

import io.sarraf.platform.tenant.Tenant;
import java.util.List;

/**
 * A column of ciphertext in a tenant's table. It knows the context that binds a value to its row, so that the owner of
 * the table and {@link KeyRotation} cannot disagree on it.
 *
 * @param label starts the context
 * @param keys the text columns that follow {@code merchant_id} and {@code livemode} in the primary key
 * @param versioned whether the row has a {@code version}, which must rise so that no stale copy is written back
 */
public record EncryptedColumn(String table, String column, String label, List<String> keys, boolean versioned) {
    public EncryptedColumn(String table, String column, String label, String... keys) {
        this(table, column, label, List.of(keys), false);
    }

    public String context(Tenant tenant, String... keyValues) {
        return label + "/" + tenant + "/" + String.join("/", keyValues);
    }
}
