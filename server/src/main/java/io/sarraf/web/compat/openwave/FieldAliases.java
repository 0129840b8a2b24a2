package io.sarraf.web.compat.openwave;

import io.sarraf.identity.SandboxRegistry;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.text.EnumNames;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads what the guide and the specification spell differently. */
final class FieldAliases {
    private FieldAliases() {}

    /** The guide's name comes first, and wins if both are given. */
    static <T> Field<T> either(Function<String, Field<T>> read, String guide, String specification) {
        Field<T> first = read.apply(guide);
        Field<T> second = read.apply(specification);
        return first.value().isPresent() || second.value().isEmpty() ? first : second;
    }

    static @Nullable String reference(Fields body) {
        return either(name -> body.text(name, 128), "reference", "merchant_reference")
                .orNull();
    }

    static <E extends Enum<E>> Field<E> choice(Field<String> field, Class<E> type) {
        return field.parse(
                text -> EnumNames.find(type, text.toLowerCase(Locale.ROOT)),
                "must be one of: " + EnumNames.all(type).toUpperCase(Locale.ROOT));
    }

    static Field<Secret> iban(Field<String> field, Mode mode) {
        return field.parse(typed -> SandboxRegistry.parseIban(mode, typed), "is not a valid IBAN")
                .map(Secret::new);
    }
}
