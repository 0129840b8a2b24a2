package io.sarraf.backoffice.reconciliation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Delimited text. */
record CsvSheet(Path file, Charset charset, boolean guessed, char delimiter) implements Sheet {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset ARABIC = Charset.forName("windows-1256");

    /**
     * Returns one sheet for each possible encoding and delimiter, the most likely first. The one in which a header is
     * found is the right one.
     */
    static List<Sheet> candidates(Path file, byte[] start, @Nullable Charset given) throws IOException {
        Charset known = given != null ? given : unicode(file, start);
        return (known != null ? Stream.of(known) : Stream.of(WESTERN, ARABIC))
                .flatMap(charset -> ",;\t|"
                        .chars()
                        .<Sheet>mapToObj(delimiter -> new CsvSheet(file, charset, known == null, (char) delimiter)))
                .toList();
    }

    @Override
    public void read(Predicate<Cells> reader) throws IOException {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(delimiter)
                .setLenientEof(false)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .get();
        long line = 1;
        try (var in = new BoundedInput(Files.newInputStream(file));
                BufferedReader text = skipByteOrderMark(in);
                CSVParser parser = format.parse(text)) {
            for (CSVRecord row : parser) {
                in.allowNextRow();
                if (!reader.test(new Cells(line, row.stream().map(Sheet::trim).toList(), Set.of()))) {
                    return;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            throw Sheet.unreadable("Line " + line + ": a quote is opened and never closed.");
        }
    }

    @Override
    public FileOptions.@Nullable Decimal usualDecimal() {
        return delimiter == ',' ? FileOptions.Decimal.POINT : delimiter == ';' ? FileOptions.Decimal.COMMA : null;
    }

    @Override
    public Stream<String> otherDecodings(String text) {
        return guessed
                ? Stream.of(WESTERN, ARABIC).map(other -> new String(text.getBytes(charset), other))
                : Stream.empty();
    }

    private BufferedReader skipByteOrderMark(InputStream in) throws IOException {
        var text = new BufferedReader(new InputStreamReader(in, charset));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    /** @return null if it is in some Windows code page */
    private static @Nullable Charset unicode(Path file, byte[] start) throws IOException {
        if (start.length >= 2 && ((start[0] == -1 && start[1] == -2) || (start[0] != 0 && start[1] == 0))) {
            return StandardCharsets.UTF_16LE;
        } else if (start.length >= 2 && ((start[0] == -2 && start[1] == -1) || (start[0] == 0 && start[1] != 0))) {
            return StandardCharsets.UTF_16BE;
        }
        try (Reader strict = new InputStreamReader(Files.newInputStream(file), UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}
