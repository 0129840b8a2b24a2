package io.sarraf.client.paynow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.PaymentApiException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatusTest {
    private static final PaymentSession WAITING = PaymentSession.created(InitiateRequest.of("order_42", 25_900, "LYD"))
            .in(PaymentState.WAITING_PAYMENT);

    @ParameterizedTest
    @CsvSource({
        "SUCCESS, SUCCESS",
        "ok, SUCCESS",
        "Settled, SUCCESS",
        "paymentSuccessful, SUCCESS",
        "TXN_OK, SUCCESS",
        "FAILED, FAILED",
        "rejected, FAILED",
        "BANK_DECLINED, FAILED",
        "PROCESSING_ERROR, FAILED",
        "UNSUCCESSFUL, FAILED",
        "EXPIRED, EXPIRED",
        "TOKEN_EXPIRED, EXPIRED",
        "OTP_TIMEOUT, EXPIRED",
        "TIMED_OUT, EXPIRED",
        "PENDING, AUTHORIZED",
        "processing, AUTHORIZED",
        "AUTHORIZED, AUTHORIZED",
        "REVOKED,",
        "NOT_SETTLED,",
        "UNSETTLED,",
        "NOK,",
        "BOOKED,",
        "NOT OK,",
        "OTP_SENT_SUCCESS,",
        "REFUND_SUCCESS,",
        "PARTIALLY_SETTLED,",
        "NO_ERROR,",
        "UNEXPIRED,",
        "'',"
    })
    void aStatusIsReadSafely(String status, PaymentState state) {
        assertThat(StatusParser.read(status).orElse(null)).isEqualTo(state);
    }

    @Test
    void noMixOfWordsThatHasABadOneIsASuccess() {
        List<String> good = List.of("SUCCESS", "SETTLED", "OK", "PAYMENT");
        List<String> bad = List.of("NOT", "UN", "FAILED", "EXPIRED", "PENDING", "REVOKED", "REVERSED", "غير");
        var random = new Random(7);
        for (int round = 0; round < 20_000; round++) {
            List<String> words = new ArrayList<>(random.ints(1 + random.nextInt(3), 0, good.size())
                    .mapToObj(good::get)
                    .toList());
            words.add(random.nextInt(words.size() + 1), bad.get(random.nextInt(bad.size())));
            String status = String.join(List.of("_", " ", "-", "").get(random.nextInt(4)), words);
            assertThat(StatusParser.read(random.nextBoolean() ? status : status.toLowerCase(Locale.ROOT)))
                    .as(status)
                    .isNotEqualTo(Optional.of(PaymentState.SUCCESS));
        }
    }

    @Test
    void fieldsAreFoundUnderTheirOtherNames() {
        PaymentSession failed = read("""
                {"transactionStatus": "DECLINED", "txnId": 17, "paymentId": "wpr", "reference": "", "hostReference": "host", "merchantName": "Bella",
                 "creditorAccNumber": "97", "settledAt": "2026-05-05 11:30:00", "description": "No.", "reasonCode": "LIMIT_EXCEEDED", "code": "X"}""");

        assertThat(List.of(
                        failed.transactionId(),
                        failed.referenceId(),
                        failed.receiverName(),
                        failed.receiverAccountNumber(),
                        failed.completedAt().toString(),
                        failed.statusMessage(),
                        failed.failureCode()))
                .containsExactly("17", "host", "Bella", "97", "2026-05-05T11:30:00Z", "No.", "LIMIT_EXCEEDED");
        assertThat(read("{\"state\": \"OK\", \"code\": \"00\", \"completedAt\": \"yesterday\", \"amount\": 25.9}"))
                .returns(PaymentState.SUCCESS, PaymentSession::state)
                .returns(null, PaymentSession::failureCode)
                .returns(null, PaymentSession::completedAt);
        assertThat(read("{\"message\": \"OK\", \"transactionId\": \"t\"}")).isEqualTo(WAITING);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"amount\": \"2.590\"",
                "\"amount\": \"much\"",
                "\"currency\": \"USD\"",
                "\"orderId\": \"order_43\""
            })
    void theSuccessOfAnotherPaymentIsNotBelieved(String field) {
        assertThatThrownBy(() -> read("{\"paymentStatus\": \"SUCCESS\", " + field + "}"))
                .isInstanceOf(PaymentApiException.class);
    }

    private static PaymentSession read(String data) {
        return ResponseParser.status(WAITING, JsonObject.parse(data));
    }
}
