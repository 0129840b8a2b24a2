package io.sarraf.platform;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a builder for a record with many components: {@code Payout} gets {@code PayoutBuilder}. The compiler requires
 * every component that is not nullable, in the order of the declaration. The nullable ones follow, in any order.
 */
@RecordBuilder.Template(
        options =
                @RecordBuilder.Options(
                        builderMode = RecordBuilder.BuilderMode.STAGED_REQUIRED_ONLY,
                        prefixEnclosingClassNames = false,
                        enableWither = false,
                        enableGetters = false,
                        addStaticBuilder = false))
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface WithBuilder {}
