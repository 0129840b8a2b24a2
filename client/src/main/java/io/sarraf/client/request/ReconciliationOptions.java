package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What you know of a settlement file. All of it is optional. */
public final class ReconciliationOptions extends JsonBacked {
    private ReconciliationOptions(JsonObject json) {
        super(json);
    }

    public static ReconciliationOptions create() {
        return new ReconciliationOptions(JsonObject.EMPTY);
    }

    /** The file's own heading for the reference. */
    public ReconciliationOptions referenceColumn(@Nullable String value) {
        return with("reference_column", value);
    }

    /** The file's own heading for the amount. */
    public ReconciliationOptions amountColumn(@Nullable String value) {
        return with("amount_column", value);
    }

    /** The file's own heading for the currency. */
    public ReconciliationOptions currencyColumn(@Nullable String value) {
        return with("currency_column", value);
    }

    /** The file's own heading for the date. */
    public ReconciliationOptions dateColumn(@Nullable String value) {
        return with("date_column", value);
    }

    /** The file's own heading for the type. */
    public ReconciliationOptions typeColumn(@Nullable String value) {
        return with("type_column", value);
    }

    /** The file's own heading for the fee. */
    public ReconciliationOptions feeColumn(@Nullable String value) {
        return with("fee_column", value);
    }

    /** For a file with no such column. */
    public ReconciliationOptions currency(@Nullable String value) {
        return with("currency", value);
    }

    /** The decimal mark: point or comma. */
    public ReconciliationOptions decimal(@Nullable String value) {
        return with("decimal", value);
    }

    /** dmy or mdy. */
    public ReconciliationOptions dateOrder(@Nullable String value) {
        return with("date_order", value);
    }

    /** Such as windows-1256. */
    public ReconciliationOptions encoding(@Nullable String value) {
        return with("encoding", value);
    }

    /** The first day that the file covers. */
    public ReconciliationOptions from(@Nullable LocalDate value) {
        return with("from", value);
    }

    /** The last. */
    public ReconciliationOptions to(@Nullable LocalDate value) {
        return with("to", value);
    }

    /** The rail account whose payments it should have. */
    public ReconciliationOptions rail(@Nullable String value) {
        return with("rail", value);
    }

    private ReconciliationOptions with(String name, @Nullable Object value) {
        return new ReconciliationOptions(json().with(name, value));
    }
}
