package io.sarraf.client.paynow;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Parses the gateway's status text. PayNow's guide matches substrings, which makes {@code TOKEN_EXPIRED} and
 * {@code UNSUCCESSFUL} successes. Here a success needs a whole success word, and no other word that could change its
 * meaning. An unclear status counts as still in progress, because a false failure can lead to a second payment.
 */
final class StatusParser {
    private static final Set<String> SUCCESS = Set.of("SUCCESS", "SUCCESSFUL", "SUCCESSFULLY", "SETTLED", "OK");
    private static final Set<String> HARMLESS =
            Set.of("PAYMENT", "TRANSACTION", "TXN", "TRANSFER", "STATUS", "PAID", "COMPLETE", "COMPLETED");
    private static final Set<String> NEGATIONS = Set.of("NOT", "NO", "NON", "NEVER", "WITHOUT");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern FAILED = Pattern.compile("FAIL|REJECT|DECLINE|ERROR|UNSUCCESS");
    private static final Pattern EXPIRED = Pattern.compile("(?<!UN)EXPIRE|TIMED?OUT");
    private static final Pattern IN_PROGRESS = Pattern.compile("PENDING|PROCESSING|(?<!UN)AUTHORIZ");

    private StatusParser() {}

    /** @return empty if it says nothing that can be relied on */
    static Optional<PaymentState> read(String status) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(status)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toUpperCase(Locale.ROOT))
                .toList();
        if (words.stream().anyMatch(SUCCESS::contains)) {
            return words.stream().allMatch(word -> SUCCESS.contains(word) || HARMLESS.contains(word))
                    ? Optional.of(PaymentState.SUCCESS)
                    : Optional.empty();
        }
        String letters = String.join("", words);
        if (words.stream().anyMatch(NEGATIONS::contains)) {
            return Optional.empty();
        } else if (FAILED.matcher(letters).find()) {
            return Optional.of(PaymentState.FAILED);
        } else if (EXPIRED.matcher(letters).find()) {
            return Optional.of(PaymentState.EXPIRED);
        }
        return IN_PROGRESS.matcher(letters).find() ? Optional.of(PaymentState.AUTHORIZED) : Optional.empty();
    }
}
