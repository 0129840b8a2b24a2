package io.sarraf.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.payment.core.Payment;
import io.sarraf.testing.Testing;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Puts one bug at a time into the real source, compiles it, and requires the simulation to find it. */
class PlantedBugTest {
    private static final int MAX_SCENARIOS = 10_000;

    /** @param right the text to replace, in which any run of white space matches any other */
    record Bug(String name, String file, String right, String wrong, String caughtAs) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Bug> bugs() {
        return List.of(
                new Bug(
                        "a timeout is called a decline",
                        "core/OutcomeRules",
                        "if (progress instanceof Progress.Sent sent) { markUnknown(draft, operation, sent);",
                        "if (progress instanceof Progress.Sent sent) { fail(draft, operation, Failure.NOT_DELIVERED);",
                        "called a failure|without a record|hold was left"),
                new Bug(
                        "\"not found\" is believed before the deadline",
                        "core/OutcomeRules",
                        "outcome == null && overdue",
                        "outcome == null && operation.isOpen()",
                        "called a failure|without a record|hold was left"),
                new Bug(
                        "a request is sent again to a rail that does not deduplicate",
                        "core/DueWork",
                        "(capabilities.reverses() && isRepeatable(operation))",
                        "true",
                        "Charged twice"),
                new Bug(
                        "a hold is sent again to a rail that does not deduplicate",
                        "core/DueWork",
                        "(capabilities.reverses() && isRepeatable(operation))",
                        "(capabilities.reverses() && isRepeatable(operation)) || operation.kind() == OperationKind.AUTHORIZE",
                        "carried out one operation twice"),
                new Bug(
                        "an expiry is announced as a failure",
                        "core/AttemptRules",
                        "EventType.PAYMENT_EXPIRED",
                        "EventType.PAYMENT_FAILED",
                        "No event"),
                new Bug(
                        "a request is sent again after the rail has forgotten it",
                        "core/DueWork",
                        "operation.startedAt().plusSeconds(capabilities.deduplicatesSeconds())",
                        "Instant.MAX",
                        "Charged twice"),
                new Bug(
                        "a node with a slow clock sends a request again",
                        "core/DueWork",
                        "capabilities.deduplicatesSeconds() > 0 &&",
                        "",
                        "Charged twice"),
                new Bug(
                        "an unknown outcome fails over to another rail",
                        "loop/PaymentLoop",
                        "instanceof Outcome.NeverSent",
                        "instanceof Outcome.Unknown",
                        "called a failure|without a record|hold was left"),
                new Bug(
                        "the loser of a race calls the rail anyway",
                        "loop/PaymentLoop",
                        "extraWrites.accept(change, commit)))",
                        "extraWrites.accept(change, commit)) | changed)",
                        "not on disk|never committed|Charged twice"),
                new Bug(
                        "a payment that is processing can be paid again",
                        "core/Payment",
                        "|| status == PaymentStatus.REQUIRES_ACTION;",
                        "|| status.isUndecided();",
                        "Two attempts|cannot go from"),
                new Bug(
                        "a hold can be captured while it is being captured",
                        "core/RequestRules",
                        "if (payment.isBeingCaptured())",
                        "if (payment.version() < 0)",
                        "Two captures|cannot go from"),
                new Bug(
                        "a pending refund reserves nothing",
                        "core/Payment",
                        "refunds(refund -> refund.failure().isEmpty())",
                        "amountRefunded()",
                        "above the capture|debited twice"),
                new Bug(
                        "a disputed amount can be refunded",
                        "core/Payment",
                        "- cases.amountDisputed()",
                        "",
                        "debited twice"),
                new Bug(
                        "late money is not booked",
                        "core/OutcomeRules",
                        "Postings.lateMoneyReceived(draft, operation);",
                        "{}",
                        "without a record"),
                new Bug(
                        "late money is kept",
                        "core/DueWork",
                        "operation.isLate() && !payment.cases().isKept(operation.id())",
                        "false",
                        "Charged twice"),
                new Bug(
                        "a crash leaves no timer",
                        "core/DueWork",
                        "tasks.add(new CheckOutcome(sent.deadline(), operation));",
                        "",
                        "Stuck|hold was left"),
                new Bug(
                        "a canceled hold is not released",
                        "core/DueWork",
                        "(operation.hasSucceeded() && ended)",
                        "false",
                        "hold was left"),
                new Bug(
                        "a failed refund has no event",
                        "core/OutcomeRules",
                        "draft.emit(EventType.REFUND_FAILED, operation.id());",
                        "",
                        "No event"),
                new Bug(
                        "a failed refund stays debited",
                        "core/OutcomeRules",
                        "Postings.refundFailed(draft, operation);",
                        "",
                        "set aside"));
    }

    @ParameterizedTest
    @MethodSource("bugs")
    void theSimulationFinds(Bug bug, @TempDir Path classes) throws Exception {
        Path original = Path.of("src/main/java/io/sarraf/payment", bug.file() + ".java");
        String[] around = Files.readString(original)
                .split(Stream.of(bug.right().split(" ")).map(Pattern::quote).collect(Collectors.joining("\\s+")), -1);
        assertThat(around)
                .as("the text to replace must be in %s once", original)
                .hasSize(2);
        Path planted = Files.writeString(classes.resolve(original.getFileName()), around[0] + bug.wrong() + around[1]);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                classes.toString(),
                                planted.toString()))
                .isZero();

        try (var loader = new OwnCopyOfPayments(classes)) {
            Method run = loader.loadClass(History.class.getName()).getMethod("run", long.class, Consumer.class);
            OptionalLong seed = Testing.inBackground(() -> LongStream.range(0, MAX_SCENARIOS)
                            .filter(each -> Pattern.compile(bug.caughtAs())
                                    .matcher(verdict(run, each))
                                    .find())
                            .findFirst())
                    .get();

            assertThat(seed).as("a history that says: %s", bug.caughtAs()).isPresent();
            System.out.println("Seed " + seed.orElseThrow() + " finds that " + bug);
        }
    }

    private static String verdict(Method run, long seed) {
        try {
            run.invoke(null, seed, null);
            return "";
        } catch (ReflectiveOperationException e) {
            return String.valueOf(e.getCause());
        }
    }

    private static Path location(Class<?> type) {
        return Testing.unchecked(() ->
                Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
    }

    /** Loads the payment packages and the simulation afresh, looking first among the planted classes. */
    private static final class OwnCopyOfPayments extends URLClassLoader {
        OwnCopyOfPayments(Path planted) {
            super(
                    Stream.of(planted, location(Payment.class), location(History.class))
                            .map(path -> Testing.unchecked(() -> path.toUri().toURL()))
                            .toArray(URL[]::new),
                    History.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("io.sarraf.payment.") && !name.startsWith("io.sarraf.simulation.")) {
                return super.loadClass(name, resolve);
            }
            synchronized (getClassLoadingLock(name)) {
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : findClass(name);
            }
        }
    }
}
