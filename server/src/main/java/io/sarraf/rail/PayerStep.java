package io.sarraf.rail;

import io.sarraf.platform.secret.Secret;

/** Something that the payer does on our page while an attempt waits for them. */
public sealed interface PayerStep {
    /** The rail declines a wrong one as {@link FailureCode#INVALID_OTP}, and the core counts the tries. */
    record Code(Secret code) implements PayerStep {}

    record NewCode() implements PayerStep {}

    /** The payer is back from 3-D Secure or the bank's app. That proves nothing: only the rail knows the result. */
    record Returned() implements PayerStep {}
}
