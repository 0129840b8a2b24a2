package io.sarraf.backoffice.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.sarraf.testing.TestGateway;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Makes PostgreSQL drop or falsify one kind of row at a time, and requires the model to name the rule that this breaks. */
@Execution(ExecutionMode.SAME_THREAD)
class PlantedPayoutBugTest {
    private static final int MAX_MIXES = 200;

    private static TestGateway gateway;

    /**
     * @param damage the body of a trigger that runs before each row is written
     * @param firstSeed a seed that is known to show the bug, which only saves time
     */
    record Bug(String name, String table, String damage, String caughtAs, long firstSeed) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Bug> bugs() {
        return List.of(
                new Bug(
                        "a payout is one unit too large",
                        "payouts",
                        "new.amount = new.amount + 1",
                        "more than is held",
                        1),
                new Bug(
                        "a vendor's refunds are not counted",
                        "tallies",
                        "if array_to_string(new.names, ' ') like '%vendor_refunds_pending%' then "
                                + hide("account/vendor:") + "; end if",
                        "more than is held|passed the overdraft limit",
                        2),
                new Bug(
                        "a loss in suspense is not counted",
                        "tallies",
                        hide("account/suspense"),
                        "more than is held|covers a debt",
                        4),
                new Bug(
                        "recent sales are not counted",
                        "tallies",
                        hide("sales/"),
                        "within the delay or the reserve",
                        0),
                new Bug(
                        "the partial hour is not counted",
                        "ledger_entries",
                        "new.created_at = new.created_at - interval '1 hour'",
                        "within the delay or the reserve",
                        11),
                new Bug(
                        "a returned account is forgotten",
                        "returned_accounts",
                        "return null",
                        "held back. \\[account_returned",
                        1));
    }

    @BeforeAll
    static void start() {
        gateway = ModelGateway.start();
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    @ParameterizedTest
    @MethodSource("bugs")
    void theModelFinds(Bug bug) {
        assumeFalse(gateway.database.sharded, "Citus allows no triggers on a distributed table");
        gateway.database.sql("create function bug() returns trigger language plpgsql as $$ begin " + bug.damage()
                + "; return new; end $$; create trigger bug before insert on " + bug.table()
                + " for each row execute function bug()");
        try {
            assertThat(isCaught(bug))
                    .as("some mix fails with: " + bug.caughtAs())
                    .isTrue();
        } finally {
            gateway.database.sql("drop function bug cascade");
        }
    }

    private static boolean isCaught(Bug bug) {
        for (long seed = bug.firstSeed(); seed < bug.firstSeed() + MAX_MIXES; seed++) {
            long mix = seed;
            Throwable failure = catchThrowable(() -> Mix.run(gateway, mix));
            if (failure != null
                    && Pattern.compile(bug.caughtAs())
                            .matcher(failure.getMessage())
                            .find()) {
                return true;
            }
        }
        return false;
    }

    /** Moves the running totals with this prefix to names that nothing reads. */
    private static String hide(String prefix) {
        return "new.names = replace(new.names::text, '" + prefix + "', 'hidden/')::text[]";
    }
}
