package io.sarraf.merchant;

import io.sarraf.platform.Ids;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a key. The key itself is shown once and kept only as a keyed hash.
 *
 * @param permissions null when the key is unrestricted
 */
public record ApiKey(
        String id,
        Tenant tenant,
        Kind kind,
        @Nullable String name,
        @Nullable Set<Permission> permissions,
        String last4,
        Instant createdAt,
        @Nullable Instant expiresAt) {
    public enum Kind {
        SECRET,
        PUBLISHABLE,
        ADMIN;

        public Secret generate(Mode mode) {
            String prefix = switch (this) {
                case SECRET -> "sk_" + EnumNames.of(mode);
                case PUBLISHABLE -> "pk_" + EnumNames.of(mode);
                case ADMIN -> "ak";
            };
            return new Secret(prefix + "_" + Ids.secret());
        }
    }

    public boolean allows(Permission permission) {
        return permissions == null || permissions.contains(permission);
    }

    public boolean isValidAt(Instant now) {
        return expiresAt == null || now.isBefore(expiresAt);
    }
}
