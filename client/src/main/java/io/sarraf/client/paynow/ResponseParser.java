package io.sarraf.client.paynow;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.PaymentApiException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the {@code data} of an answer does to a session. */
final class ResponseParser {
    /** A session's field, then the other names that gateways give it, in order of preference. */
    private static final List<List<String>> FIELDS = List.of(
            List.of("transactionId", "txnId", "paymentId"),
            List.of("referenceId", "reference", "hostReference"),
            List.of("dphReference"),
            List.of("receiverName", "creditorName", "merchantName"),
            List.of("receiverAccountNumber", "creditorAccNumber", "merchantAccountNumber"));

    private ResponseParser() {}

    static PaymentSession opened(PaymentSession created, JsonObject data) {
        return created.with("paymentId", data.text("paymentId"))
                .with(PaymentSession.TOKEN, data.text("token"))
                .in(PaymentState.PENDING);
    }

    static PaymentSession qrMade(PaymentSession session, JsonObject data) {
        return withPayerDetails(session, data)
                .with(PaymentSession.PROVIDER, null)
                .with("qrCode", data.text("qrCode"))
                .in(PaymentState.QR_GENERATED);
    }

    static PaymentSession codeSent(PaymentSession session, Provider provider, JsonObject data) {
        return withPayerDetails(session, data)
                .with(PaymentSession.PROVIDER, provider)
                .with("qrCode", null)
                .in(PaymentState.OTP_REQUIRED);
    }

    /** Only an outcome changes the state: "pending" must not take the payer away from the QR code or the code's form. */
    static PaymentSession status(PaymentSession session, JsonObject data) {
        PaymentState reported = first(data, List.of("paymentStatus", "status", "state", "transactionStatus"))
                .flatMap(StatusParser::read)
                .orElse(null);
        if (reported == null) {
            return session;
        }
        requireSameOrder(session, data);
        PaymentSession next = session.with(
                "statusMessage",
                first(data, List.of("message", "statusMessage", "description")).orElse(null));
        for (List<String> names : FIELDS) {
            next = next.with(
                    names.get(0), first(data, names).orElse(session.json().textOrNull(names.get(0))));
        }
        next = next.with(
                "completedAt", time(data, List.of("completedAt", "settledAt", "paymentDate", "transactionDate")));
        if (reported == PaymentState.FAILED || reported == PaymentState.EXPIRED) {
            next = next.with(
                    "failureCode",
                    first(data, List.of("failureCode", "failure_code", "errorCode", "reasonCode", "code"))
                            .orElse("UNKNOWN"));
        }
        return reported.isTerminal() ? next.in(reported) : next;
    }

    private static PaymentSession withPayerDetails(PaymentSession session, JsonObject data) {
        return session.with("expiresAt", time(data, List.of("expiresAt")))
                .with("dphReference", data.textOrNull("dphReference"))
                .with("customerName", data.textOrNull("customerName"))
                .with("maskedPhone", data.textOrNull("maskedPhone"));
    }

    /** A status is looked up by the order's id, and so could be that of another payment under the same one. */
    private static void requireSameOrder(PaymentSession session, JsonObject data) {
        boolean same =
                first(data, List.of("orderId")).map(session.orderId()::equals).orElse(true)
                        && first(data, List.of("currency"))
                                .map(session.currency()::equalsIgnoreCase)
                                .orElse(true)
                        && first(data, List.of("amount"))
                                .map(amount -> isAmountOf(session, amount))
                                .orElse(true);
        if (!same) {
            throw PaymentApiException.invalidResponse("The status is for another order, amount or currency.");
        }
    }

    private static boolean isAmountOf(PaymentSession session, String major) {
        try {
            return new BigDecimal(major)
                            .compareTo(BigDecimal.valueOf(
                                    session.amountMinor(),
                                    Currency.getInstance(session.currency()).getDefaultFractionDigits()))
                    == 0;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** A time that cannot be read is left out: it is no reason to miss an outcome. One without an offset is UTC. */
    private static @Nullable Instant time(JsonObject data, List<String> names) {
        try {
            return first(data, names)
                    .map(text -> DateTimeFormatter.ISO_DATE_TIME
                            .withZone(ZoneOffset.UTC)
                            .parse(text.replace(' ', 'T'), Instant::from))
                    .orElse(null);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static Optional<String> first(JsonObject data, List<String> names) {
        return names.stream()
                .flatMap(name -> Stream.ofNullable(data.textOrNull(name)))
                .filter(text -> !text.isBlank())
                .findFirst();
    }
}
