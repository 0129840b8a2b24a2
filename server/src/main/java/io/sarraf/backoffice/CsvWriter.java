package io.sarraf.backoffice;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.platform.text.EnumNames;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** CSV as Excel reads it: marked as UTF-8, with numbers that stay numbers and text that is never a formula. */
public final class CsvWriter implements Closeable {
    public static final String CONTENT_TYPE = "text/csv; charset=utf-8";

    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠]|[\\t\\r]");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final CSVPrinter printer;
    private final Style style;

    public enum Style {
        COMMA,
        /** With decimal commas, as Excel expects in French. */
        SEMICOLON
    }

    public CsvWriter(OutputStream out, Style style, String... headings) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16).append('\uFEFF');
        this.style = style;
        printer = new CSVPrinter(
                writer,
                CSVFormat.EXCEL
                        .builder()
                        .setDelimiter(style == Style.COMMA ? ',' : ';')
                        .setHeader(headings)
                        .get());
    }

    public void row(@Nullable Object... cells) throws IOException {
        printer.printRecord(Arrays.stream(cells).map(this::text));
    }

    /** Flushes, but leaves the stream open, so that an export that failed halfway does not look complete. */
    @Override
    public void close() throws IOException {
        printer.flush();
    }

    private String text(@Nullable Object cell) {
        return switch (cell) {
            case null -> "";
            case BigDecimal number ->
                style == Style.COMMA
                        ? number.toPlainString()
                        : number.toPlainString().replace('.', ',');
            case Instant time -> TIME.format(time);
            case Enum<?> constant -> EnumNames.of(constant);
            default -> (FORMULA.matcher(cell.toString()).lookingAt() ? "'" : "") + cell;
        };
    }
}
