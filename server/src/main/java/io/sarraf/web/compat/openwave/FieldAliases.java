package io.sarraf.web.compat.openwave;

import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads fields that have different names in OpenWave's guide and in its specification. */
final class FieldAliases {
    private FieldAliases() {}

    /** The guide's name comes first, and wins if both are given. */
    static <T> Field<T> either(Function<String, Field<T>> read, String guide, String specification) {
        return read.apply(guide).orField(read.apply(specification));
    }

    static @Nullable String reference(Fields body) {
        return either(name -> body.text(name, 128), "reference", "merchant_reference")
                .orNull();
    }
}
