package io.sarraf.backoffice.reconciliation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Currency;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rail's settlement file, in whatever form it was saved. Each fault is reported with its line. */
final class SettlementFile implements Closeable {
    static final long MAX_LINES = 2_000_000;

    private static final int MAX_TITLE_ROWS = 30;
    private static final Pattern TOTAL = Pattern.compile("(?iu)((grand|sub)[ -]?)?(totals?|sum|المجموع)\\s*:?");
    private static final Pattern GUARDED = Pattern.compile("'(.+)|=\"(.+)\"");

    private final Sheet sheet;
    private final FileOptions options;
    private final Sheet.Cells header;
    private final Map<Column, Integer> columns;

    /** The column that is the fallback when a line's reference is empty, as it can be in Sarraf's own exports. */
    private final @Nullable Integer idColumn;

    private final Set<FileOptions.Decimal> decimals = EnumSet.noneOf(FileOptions.Decimal.class);
    private final Set<FileOptions.DateOrder> orders = EnumSet.noneOf(FileOptions.DateOrder.class);
    private long lines = -1;

    private SettlementFile(Sheet sheet, FileOptions options, Sheet.Cells header) {
        this.sheet = sheet;
        this.options = options;
        this.header = header;
        this.columns = columnsOf(header, options);
        int id = header.texts().stream().map(Column::plain).toList().indexOf("id");
        this.idColumn = id < 0 ? null : id;
    }

    /** Finds the header, and reads no further. */
    static SettlementFile open(Path file, FileOptions options) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(4);
        }
        String magic = HexFormat.of().formatHex(start);
        if (start.length == 0 || magic.equals("d0cf11e0")) {
            throw Sheet.unreadable(
                    start.length == 0
                            ? "The file is empty."
                            : "This is an old or a locked Excel file. Save it as xlsx or CSV, with no password.");
        }
        for (Sheet sheet : magic.equals("504b0304")
                ? XlsxSheet.candidates(file)
                : CsvSheet.candidates(file, start, options.encoding())) {
            var header = new AtomicReference<Sheet.@Nullable Cells>();
            try {
                sheet.read(row -> {
                    header.set(
                            columnsOf(row, options).keySet().containsAll(Set.of(Column.REFERENCE, Column.AMOUNT))
                                    ? row
                                    : null);
                    return header.get() == null && row.line() < MAX_TITLE_ROWS;
                });
                if (header.get() != null) {
                    return new SettlementFile(sheet, options, requireNonNull(header.get())).withAllColumns();
                }
            } catch (Rejection e) {
                // With the wrong delimiter, quotes seem to be left open.
                if (header.get() != null || !(sheet instanceof CsvSheet)) {
                    sheet.close();
                    throw e;
                }
            }
            sheet.close();
        }
        throw Sheet.unreadable("No header with a reference and an amount was found in the first " + MAX_TITLE_ROWS
                + " rows. Give the file's own headings as reference_column and amount_column.");
    }

    boolean hasTypes() {
        return columns.containsKey(Column.TYPE);
    }

    /**
     * Reads the whole file once and counts its lines. The format of one amount or date may be clear only from another
     * line.
     */
    long scan(Runnable heartbeat) throws IOException {
        if (lines < 0) {
            var count = new AtomicLong();
            rows(row -> {
                Stream.of(Column.AMOUNT, Column.FEE)
                        .filter(column -> !isNumeric(row, column))
                        .forEach(column ->
                                AmountParser.evidence(cell(row, column)).ifPresent(decimals::add));
                DateParser.evidence(cell(row, Column.DATE)).ifPresent(orders::add);
                if (count.incrementAndGet() > MAX_LINES) {
                    throw new Rejection(
                            Rejection.Kind.TOO_LARGE,
                            "file_too_large",
                            "A file can have " + MAX_LINES + " lines. Split it.");
                } else if (count.get() % 50_000 == 0) {
                    heartbeat.run();
                }
            });
            lines = count.get();
        }
        return lines;
    }

    void read(Consumer<FileLine> reader) throws IOException {
        scan(() -> {});
        rows(row -> reader.accept(line(row)));
    }

    @Override
    public void close() throws IOException {
        sheet.close();
    }

    private SettlementFile withAllColumns() {
        options.headings().forEach((column, heading) -> {
            if (!columns.containsKey(column)) {
                throw Rejection.invalid(EnumNames.of(column) + "_column", "is not a heading on line " + header.line());
            }
        });
        if (!columns.containsKey(Column.CURRENCY) && options.currency() == null) {
            throw Sheet.unreadable(
                    "Line " + header.line()
                            + " has no currency column. Give its heading as currency_column, or the file's one currency as currency.");
        }
        return this;
    }

    /** Leaves out blank rows, repeats of the header, and totals. */
    private void rows(Consumer<Sheet.Cells> reader) throws IOException {
        sheet.read(row -> {
            String reference = cell(row, Column.REFERENCE);
            long filled = row.texts().stream().filter(text -> !text.isEmpty()).count();
            boolean total = TOTAL.matcher(reference).matches()
                    || (reference.isEmpty() && row.texts().stream().anyMatch(TOTAL.asMatchPredicate()));
            if (row.line() > header.line()
                    && filled > 0
                    && !total
                    && !row.texts().equals(header.texts())) {
                reader.accept(row);
            }
            return true;
        });
    }

    private FileLine line(Sheet.Cells row) {
        if (sheet instanceof CsvSheet
                && row.texts().stream().skip(header.texts().size()).anyMatch(text -> !text.isEmpty())) {
            throw Sheet.unreadable("Line " + row.line()
                    + " has more cells than the header. A value that has the delimiter in it must be in quotes.");
        }
        Currency currency = cell(row, Column.CURRENCY).isEmpty() && options.currency() != null
                ? options.currency()
                : value(
                        row,
                        Column.CURRENCY,
                        code -> Amounts.currency(code)
                                .orElseThrow(() -> new IllegalArgumentException("is not an ISO 4217 code")));
        long amount = amount(row, Column.AMOUNT, currency);
        FileLine.Type type = FileLine.Type.of(cell(row, Column.TYPE), amount < 0);
        // A line that is about no payment, such as the rail's monthly fee, needs no reference.
        String reference = value(
                row,
                Column.REFERENCE,
                text -> Optional.of(text.isEmpty() ? row.at(idColumn) : text)
                        .filter(name -> name.length() <= 255
                                && Text.isStorable(name)
                                && (!name.isEmpty() || type == FileLine.Type.OTHER))
                        .orElseThrow(() -> new IllegalArgumentException("is not a reference")));
        Matcher guarded = GUARDED.matcher(reference);
        List<String> names = Stream.of(
                        Stream.of(reference, Normalizer.normalize(reference, Normalizer.Form.NFC)),
                        sheet.otherDecodings(reference),
                        guarded.matches()
                                ? Stream.of(requireNonNullElse(guarded.group(1), guarded.group(2)))
                                : Stream.<String>empty())
                .flatMap(each -> each)
                .distinct()
                .toList();
        return new FileLine(
                row.line(),
                names,
                type,
                Math.abs(amount),
                currency,
                cell(row, Column.DATE).isEmpty()
                        ? null
                        : value(
                                row,
                                Column.DATE,
                                text -> DateParser.read(
                                        text, options.dateOrder() != null ? options.dateOrder() : only(orders))),
                cell(row, Column.FEE).isEmpty() ? null : amount(row, Column.FEE, currency));
    }

    private long amount(Sheet.Cells row, Column column, Currency currency) {
        FileOptions.Decimal known = isNumeric(row, column)
                ? FileOptions.Decimal.POINT
                : options.decimal() != null ? options.decimal() : only(decimals);
        return value(
                row,
                column,
                text -> AmountParser.read(text, currency, known, decimals.size() > 1 ? null : sheet.usualDecimal()));
    }

    private <T> T value(Sheet.Cells row, Column column, Function<String, T> parser) {
        String text = cell(row, column);
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            String shown = Text.cut(Text.withoutLongNumbers(text).replaceAll("\\p{Cc}|\\p{Cs}", "…"), 40);
            throw Sheet.unreadable("Line " + row.line() + ": the " + EnumNames.of(column)
                    + (text.isEmpty() ? " is missing." : " \"" + shown + "\" " + e.getMessage() + "."));
        }
    }

    private String cell(Sheet.Cells row, Column column) {
        return row.at(columns.get(column));
    }

    private boolean isNumeric(Sheet.Cells row, Column column) {
        return row.numeric().contains(columns.getOrDefault(column, -1));
    }

    private static <T> @Nullable T only(Set<T> seen) {
        return seen.size() == 1 ? seen.iterator().next() : null;
    }

    private static Map<Column, Integer> columnsOf(Sheet.Cells row, FileOptions options) {
        List<String> headings = row.texts().stream().map(Column::plain).toList();
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        for (Column column : Column.values()) {
            String given = options.headings().get(column);
            (given == null ? column.headings() : List.of(Column.plain(given)))
                    .stream()
                            .map(headings::indexOf)
                            .filter(index -> index >= 0)
                            .findFirst()
                            .ifPresent(index -> columns.put(column, index));
        }
        return columns;
    }
}
