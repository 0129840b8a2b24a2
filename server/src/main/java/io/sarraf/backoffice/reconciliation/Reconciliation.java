package io.sarraf.backoffice.reconciliation;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.sarraf.platform.WithBuilder;
import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A comparison of a settlement file with Sarraf's records. */
public record Reconciliation(
        String id,
        boolean livemode,
        @Nullable String name,
        Status status,
        @JsonUnwrapped Counts counts,
        @Nullable String error,
        Instant createdAt) {
    public enum Status {
        RUNNING,
        DONE,
        FAILED
    }

    public enum Result {
        MATCHED,
        AMOUNT_DIFFERS,
        NOT_IN_GATEWAY,
        NOT_IN_FILE,
        DUPLICATE
    }

    /** @param lines in the whole file; null until they have been counted */
    public record Counts(
            @Nullable Long lines,
            long linesDone,
            long matched,
            long amountDiffers,
            long notInGateway,
            long notInFile,
            long duplicates) {
        static Counts of(@Nullable Long lines, Map<Result, Long> results) {
            Function<Result, Long> count = result -> results.getOrDefault(result, 0L);
            return new Counts(
                    lines,
                    results.values().stream().mapToLong(Long::longValue).sum() - count.apply(Result.NOT_IN_FILE),
                    count.apply(Result.MATCHED),
                    count.apply(Result.AMOUNT_DIFFERS),
                    count.apply(Result.NOT_IN_GATEWAY),
                    count.apply(Result.NOT_IN_FILE),
                    count.apply(Result.DUPLICATE));
        }
    }

    /**
     * The result for a line of the file, for a money movement in Sarraf's records, or for a pair of them.
     *
     * @param line null for what is not in the file
     */
    @WithBuilder
    public record Finding(
            String id,
            Result result,
            @Nullable Long line,
            String type,
            @Nullable String reference,
            @Nullable Long amount,
            String currency,
            @Nullable Long fee,
            @Nullable String date,
            @Nullable String merchantId,
            @Nullable String paymentId,
            @Nullable Long gatewayAmount,
            @Nullable String gatewayCurrency) {}
}
