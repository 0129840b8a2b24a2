package io.sarraf.backoffice.reconciliation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.text.Text;
import io.sarraf.testing.Fuzz;
import io.sarraf.testing.Testing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileFuzzTest {
    private static final FileOptions NONE = new FileOptions(Map.of(), null, null, null, null, null, null, null);

    @TempDir
    Path scratch;

    @Test
    void amountsAndDates() {
        Fuzz.texts(
                20_000,
                List.of("1,250.50", "(1.250,500)", "MAD -12", "1 000,5-"),
                text -> assertThat(Math.abs(AmountParser.read(
                                text,
                                Currency.getInstance("LYD"),
                                AmountParser.evidence(text).orElse(null),
                                null)))
                        .isLessThanOrEqualTo(Amounts.MAX),
                IllegalArgumentException.class);
        Fuzz.texts(
                10_000,
                List.of("2027-01-31 10:00", "31/01/27", "46418.5", "31 janvier 2027", "20270131"),
                text -> DateParser.read(text, DateParser.evidence(text).orElse(null)),
                IllegalArgumentException.class);
    }

    @Test
    void csv() {
        String csv =
                "Report\r\nreference;amount;currency;date;type;fee\r\n\"a;\"\"b\";1.250,50;MAD;31/01/2027;sale;-2,50\r\nكتاب;3;LYD;;refund;\r\nTotal;4;;;;\r\n";
        List<byte[]> files = List.of(
                csv.getBytes(UTF_8),
                csv.getBytes(StandardCharsets.UTF_16),
                csv.getBytes(Charset.forName("windows-1256")));
        Fuzz.run(
                2_000,
                random -> Fuzz.mutate(files.get(random.nextInt(files.size())), random),
                this::read,
                Rejection.class);
    }

    @Test
    void xlsxWithinItsPartsAndAsAZip() throws IOException {
        byte[] whole = ReconciliationTest.workbook();
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (var zip = new java.util.zip.ZipFile(
                Files.write(scratch.resolve("whole"), whole).toFile())) {
            zip.stream()
                    .forEach(entry -> parts.put(
                            entry.getName(),
                            Testing.unchecked(() -> zip.getInputStream(entry).readAllBytes())));
        }

        Fuzz.run(500, random -> Fuzz.mutate(whole, random), this::read, Rejection.class);
        Fuzz.run(
                600,
                random -> Testing.unchecked(() -> {
                    String victim = List.of(
                                    "sheet1.xml",
                                    "sheet1.xml",
                                    "sharedStrings.xml",
                                    "workbook.xml",
                                    "workbook.xml.rels")
                            .get(random.nextInt(5));
                    var bytes = new ByteArrayOutputStream();
                    try (var zip = new ZipOutputStream(bytes)) {
                        for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                            zip.putNextEntry(new ZipEntry(part.getKey()));
                            // Mutates values and not markup, because the XML parser would refuse bad markup before our
                            // code saw it.
                            zip.write(
                                    !part.getKey().endsWith(victim)
                                            ? part.getValue()
                                            : Pattern.compile("(?<=>)[^<]+(?=<)|(?<==\")[^\"]*")
                                                    .matcher(new String(part.getValue(), UTF_8))
                                                    .replaceAll(value -> Matcher.quoteReplacement(
                                                            random.nextInt(20) == 0
                                                                    ? Fuzz.mutate(value.group(), random)
                                                                    : value.group()))
                                                    .getBytes(UTF_8));
                        }
                    }
                    return bytes.toByteArray();
                }),
                this::read,
                Rejection.class);
    }

    private Optional<List<FileLine>> read(byte[] content) {
        try (SettlementFile file = SettlementFile.open(Files.write(scratch.resolve("file"), content), NONE)) {
            List<FileLine> lines = new ArrayList<>();
            file.read(lines::add);
            assertThat(lines)
                    .allMatch(line -> line.amount() >= 0
                            && line.amount() <= Amounts.MAX
                            && line.references().stream().allMatch(Text::isStorable));
            return Optional.of(lines);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
