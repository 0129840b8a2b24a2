package io.sarraf.backoffice.reconciliation;

import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One movement of money, as a rail reports it.
 *
 * @param references the reference as it is written, then the forms that it may have had before a spreadsheet changed it
 * @param amount never negative, since the type has the direction
 */
record FileLine(
        long number,
        List<String> references,
        Type type,
        long amount,
        Currency currency,
        @Nullable LocalDate date,
        @Nullable Long fee) {
    enum Type {
        PAYMENT,
        REFUND,
        DISPUTE,
        OTHER;

        static Type of(String written, boolean negative) {
            return switch (Column.plain(written)) {
                case "", "payment", "sale", "charge", "capture", "purchase", "paiement", "vente" ->
                    negative ? REFUND : PAYMENT;
                case "refund", "return", "remboursement" -> REFUND;
                case "chargeback", "dispute", "litige" -> DISPUTE;
                default -> OTHER;
            };
        }
    }

    String reference() {
        return references.getFirst();
    }

    /** A text that identifies this line. The same line in another file gives the same text. */
    String content() {
        return String.join(
                "\n",
                reference(),
                type.name(),
                Long.toString(amount),
                currency.getCurrencyCode(),
                String.valueOf(date));
    }
}
