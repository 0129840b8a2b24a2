package io.sarraf.rail.adapter.qr;

import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.text.Text;
import io.sarraf.platform.text.Urls;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** A UPI link for one payment in rupees. It is also what the QR code holds. */
public record UpiLink(
        String payeeAddress,
        String payeeName,
        String category,
        String reference,
        long paise,
        @Nullable String note) {
    public static final Currency RUPEE = Currency.getInstance("INR");

    private static final int MAX_TEXT_LENGTH = 50;

    public String payload() {
        return "upi://pay?pa=" + payeeAddress + "&pn=" + Urls.encode(Text.cut(payeeName, MAX_TEXT_LENGTH)) + "&mc="
                + category + "&tr=" + Urls.encode(reference)
                + (note == null || note.isBlank() ? "" : "&tn=" + Urls.encode(Text.cut(note, MAX_TEXT_LENGTH)))
                + "&am=" + Amounts.major(paise, RUPEE).toPlainString() + "&cu=INR";
    }
}
