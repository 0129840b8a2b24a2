package io.sarraf.app.cli;

import io.sarraf.client.http.PaymentApiException;

/** The command's exit codes. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int REFUSED = 1;
    public static final int USAGE = 2;
    public static final int NEGATIVE_RESULT = 3;
    public static final int UNKNOWN = 4;
    public static final int UNREACHABLE = 5;

    public static final String HELP = """
            Exit codes:
              0  Done
              1  Refused, and nothing was done
              2  The command line is wrong
              3  The bank said no, or the audit found problems
              4  The outcome is not known yet: do not pay or refund again
              5  The server is out of reach or busy, and nothing was done""";

    private ExitCode() {}

    static int of(PaymentApiException failure) {
        return failure.mayHaveTakenEffect()
                ? UNKNOWN
                : failure.isRetryable() || failure.code().equals(PaymentApiException.NETWORK_ERROR)
                        ? UNREACHABLE
                        : REFUSED;
    }
}
