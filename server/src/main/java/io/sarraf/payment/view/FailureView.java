package io.sarraf.payment.view;

import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import org.jspecify.annotations.Nullable;

/** A failure as the API shows it. */
public record FailureView(
        FailureCode code, String message, @Nullable String railCode) {
    public static FailureView of(Failure failure) {
        return new FailureView(failure.code(), failure.code().message(), failure.railCode());
    }
}
