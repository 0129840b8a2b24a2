package io.sarraf.backoffice.reconciliation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * One worksheet of a workbook. The libraries for this keep all of a workbook's strings in memory, which a million
 * references would fill, so here they are spooled to disk.
 */
final class XlsxSheet implements Sheet {
    private static final int MAX_COLUMNS = 256;
    private static final int MAX_CELL_LENGTH = 2_000;
    private static final int MAX_SHEETS = 10;

    private final Path file;
    private final String entry;
    private @Nullable Strings strings;

    @FunctionalInterface
    private interface Visitor {
        /** @return whether to go on */
        boolean startOf(XMLStreamReader element) throws IOException, XMLStreamException;
    }

    private XlsxSheet(Path file, String entry) {
        this.file = file;
        this.entry = entry;
    }

    static List<Sheet> candidates(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches("xl/worksheets/[^/]+\\.xml"))
                    .sorted(Comparator.comparingInt(String::length).thenComparing(name -> name))
                    .limit(MAX_SHEETS)
                    .<Sheet>map(name -> new XlsxSheet(file, name))
                    .toList();
        }
    }

    @Override
    public void read(Predicate<Cells> reader) throws IOException {
        if (strings == null) {
            Strings spool = new Strings();
            strings = spool;
            visit("xl/sharedStrings.xml", "si", item -> spool.add(textOf(item, "si")));
        }
        var last = new AtomicLong();
        visit(entry, "row", row -> {
            String number = row.getAttributeValue(null, "r");
            last.set(number == null ? last.get() + 1 : Long.parseLong(number));
            return reader.test(cells(last.get(), row, requireNonNull(strings)));
        });
    }

    @Override
    public FileOptions.@Nullable Decimal usualDecimal() {
        return null;
    }

    @Override
    public void close() throws IOException {
        if (strings != null) {
            strings.close();
        }
    }

    private void visit(String name, String element, Visitor visitor) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // With no DTD there is nothing to expand, and a long file has more escaped ampersands than these allow.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxElementDepth", 50);
        try (var zip = new ZipFile(file.toFile())) {
            ZipEntry part = zip.getEntry(name);
            if (part == null) {
                return;
            }
            var in = new BoundedInput(zip.getInputStream(part));
            for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals(element)) {
                    in.allowNextRow();
                    if (!visitor.startOf(xml)) {
                        return;
                    }
                }
            }
        } catch (XMLStreamException | IllegalArgumentException | NoSuchElementException e) {
            throw Sheet.unreadable("The workbook is damaged. Save it again, as xlsx or CSV.");
        }
    }

    private static Cells cells(long line, XMLStreamReader xml, Strings strings) throws IOException, XMLStreamException {
        List<String> texts = new ArrayList<>();
        Set<Integer> numeric = new HashSet<>();
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("row")) {
            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                int column = requireNonNullElse(xml.getAttributeValue(null, "r"), "")
                                .chars()
                                .takeWhile(Character::isLetter)
                                .limit(3)
                                .reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1)
                        - 1;
                String type = requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
                String text = textOf(xml, "c");
                if (column < MAX_COLUMNS && texts.size() < MAX_COLUMNS && !text.isEmpty()) {
                    texts.addAll(Collections.nCopies(Math.max(0, column - texts.size()), ""));
                    if (type.equals("n")) {
                        numeric.add(texts.size());
                    }
                    texts.add(
                            type.equals("n")
                                    ? number(text)
                                    : Sheet.trim(type.equals("s") ? strings.get(Long.parseLong(text)) : text));
                }
            }
        }
        return new Cells(line, texts, numeric);
    }

    /** Excel stores 19.99 as 19.989999999999998, and shows 15 digits. */
    private static String number(String stored) {
        BigDecimal number = new BigDecimal(stored);
        return Math.abs(number.scale()) > 40
                ? stored
                : (number.scale() > 0 ? number.round(new MathContext(15)) : number)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** The value or the text runs inside an element, without its formula. */
    private static String textOf(XMLStreamReader xml, String element) throws XMLStreamException {
        var text = new StringBuilder();
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(element)) {
            if (xml.isStartElement()
                    && (xml.getLocalName().equals("v") || xml.getLocalName().equals("t"))) {
                text.append(xml.getElementText());
            }
        }
        return text.length() > MAX_CELL_LENGTH ? Text.cut(text.toString(), MAX_CELL_LENGTH) : text.toString();
    }

    /** A workbook's shared strings: their bytes in one file, and where each ends in another. */
    private static final class Strings implements Closeable {
        private final FileChannel bytes = scratch();
        private final FileChannel ends = scratch();
        private long count;

        Strings() throws IOException {
            ends.write(ByteBuffer.allocate(Long.BYTES));
        }

        boolean add(String text) throws IOException {
            bytes.write(UTF_8.encode(text));
            ends.write(ByteBuffer.allocate(Long.BYTES).putLong(0, bytes.position()));
            count++;
            return true;
        }

        String get(long index) throws IOException {
            if (index < 0 || index >= count) {
                throw new NoSuchElementException();
            }
            ByteBuffer range = ByteBuffer.allocate(2 * Long.BYTES);
            ends.read(range, index * Long.BYTES);
            ByteBuffer text = ByteBuffer.allocate((int) (range.getLong(Long.BYTES) - range.getLong(0)));
            bytes.read(text, range.getLong(0));
            return new String(text.array(), UTF_8);
        }

        @Override
        public void close() throws IOException {
            try (bytes) {
                ends.close();
            }
        }

        private static FileChannel scratch() throws IOException {
            return FileChannel.open(
                    Files.createTempFile("sarraf", ".strings"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
    }
}
