package io.sarraf.backoffice.reconciliation;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The columns of a settlement file. */
public enum Column {
    REFERENCE,
    AMOUNT,
    CURRENCY,
    DATE,
    TYPE,
    FEE;

    /** The headings that name this column, in the form that {@link #plain} gives, the most likely first. */
    List<String> headings() {
        return Stream.of((switch (this) {
                            case REFERENCE ->
                                "reference ref paymentid transactionid railreference rrn orderid id المرجع";
                            case AMOUNT -> "amount gross grossamount transactionamount montant المبلغ";
                            case CURRENCY -> "currency currencycode ccy devise العملة";
                            case DATE -> "date transactiondate createdat createdatutc created التاريخ";
                            case TYPE -> "type transactiontype النوع";
                            case FEE -> "fee fees frais commission الرسوم";
                        })
                        .split(" "))
                .toList();
    }

    /** In lower case, with no accents, spaces or punctuation. */
    static String plain(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{Nd}]", "");
    }
}
