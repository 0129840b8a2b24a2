package io.sarraf.backoffice.reconciliation;

import io.sarraf.platform.error.Rejection;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file as rows of text, which can be read any number of times in bounded memory. */
interface Sheet extends Closeable {
    /** @param numeric the cells that the file marks as numbers, which always have a point as the decimal mark */
    record Cells(long line, List<String> texts, Set<Integer> numeric) {
        String at(@Nullable Integer column) {
            return column == null || column >= texts.size() ? "" : texts.get(column);
        }
    }

    /** @param reader returns whether to continue */
    void read(Predicate<Cells> reader) throws IOException;

    /** The decimal mark that goes with this kind of file, if one does. */
    FileOptions.@Nullable Decimal usualDecimal();

    /** The same bytes decoded with the other likely encodings, if the file's encoding was guessed. */
    default Stream<String> otherDecodings(String text) {
        return Stream.empty();
    }

    @Override
    default void close() throws IOException {}

    /** Without the spaces and invisible marks that spreadsheets leave at either end. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    static Rejection unreadable(String message) {
        return new Rejection(Rejection.Kind.INVALID, "invalid_file", message);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
