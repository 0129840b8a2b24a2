package io.sarraf.backoffice.reconciliation;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Currency;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options that the user gives for a settlement file. All of them are optional.
 *
 * @param headings the file's own name for a column that would not be recognised
 * @param currency for a file with no such column
 * @param rail the rail account whose payments the file should have; null for those of its matched lines
 */
public record FileOptions(
        Map<Column, String> headings,
        @Nullable Currency currency,
        @Nullable Decimal decimal,
        @Nullable DateOrder dateOrder,
        @Nullable Charset encoding,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable String rail) {
    public enum Decimal {
        POINT,
        COMMA
    }

    public enum DateOrder {
        DMY,
        MDY
    }
}
