package io.sarraf.client.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.client.http.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An older server, a stored event and a replayed answer all lack the fields that were added after them. */
class OlderAnswersTest {
    @Test
    void aMerchantHasTheDefaultTerms() {
        for (MerchantTerms terms : List.of(new Merchant(JsonObject.EMPTY), new KeyHolder(JsonObject.EMPTY))) {
            assertThat(terms.status()).isEqualTo(MerchantStatus.ACTIVE);
            assertThat(List.of(
                            terms.payoutDelayDays(),
                            terms.reserve().percentBps(),
                            terms.reserve().days()))
                    .containsOnly(0);
            assertThat(terms.overdraftLimit()).isEmpty();
            assertThat(terms.timeZone()).isEqualTo("UTC");
            assertThat(terms.uniqueReferences()).isFalse();
        }
        assertThat(new Merchant(JsonObject.EMPTY).suspension()).isNull();
    }

    @Test
    void nothingIsHeldBack() {
        var balance = new Balance(JsonObject.EMPTY.with("payable", 900));
        var batch = new PayoutBatch(JsonObject.EMPTY);

        assertThat(balance.available()).isEqualTo(900);
        assertThat(new Balance(JsonObject.EMPTY.with("payable", -900)).available())
                .isZero();
        assertThat(List.of(balance.pending(), balance.reserved(), batch.heldBackCount()))
                .containsOnly(0L);
        assertThat(balance.heldBack()).isEmpty();
        assertThat(batch.heldBack()).isEmpty();
    }

    @Test
    void theDisputeOfAStoredEventIsNotReversed() {
        var event = new Event(
                JsonObject.EMPTY.with("type", "dispute.won").with("data", JsonObject.EMPTY.with("status", "won")));

        assertThat(event.dispute().orElseThrow().reversedAt()).isNull();
    }
}
