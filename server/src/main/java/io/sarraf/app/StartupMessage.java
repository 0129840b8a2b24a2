package io.sarraf.app;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The message that a server prints when it has started. It prints no secret, since this text often ends up in a log.
 */
final class StartupMessage {
    private StartupMessage() {}

    /** @param sandboxFile null if Sandbox Shop was made from another data folder */
    static String text(String baseUrl, boolean demo, @Nullable Path sandboxFile) {
        String ready = """

                Sarraf is ready at %1$s

                  Dashboard       %1$s/dashboard (the sign-in is with the sandbox keys)
                  API reference   %1$s/docs
                """.formatted(baseUrl) + (demo ? "  Demo shop       " + baseUrl + "/demo\n" : "");
        if (sandboxFile == null) {
            return ready
                    + "  Sandbox keys    sandbox.json, in the data folder of the node that first used this database\n";
        }
        return ready
                + """
                  Sandbox keys    %2$s

                Take a test payment:

                curl %1$s/v1/payments \\
                  -H "Authorization: Bearer $(grep -o 'sk_test_[0-9a-z]*' '%3$s')" \\
                  -H 'Content-Type: application/json' \\
                  -d '{"amount": 15000, "currency": "MAD", "payment_method": {"type": "card",
                       "card": {"number": "4242424242424242", "exp_month": 12, "exp_year": 2040, "cvc": "123"}}}'
                """.formatted(baseUrl, sandboxFile, sandboxFile.toString().replace("'", "'\\''"));
    }
}
