package io.sarraf.simulation;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.payment.core.Change;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.loop.PaymentIo;
import io.sarraf.payment.loop.PaymentLoop;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Outcome;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A node that runs the real {@link PaymentLoop} in the {@link SimulatedEnvironment}. */
final class SimulatedNode implements PaymentIo {

    private final String name;
    private final SimulatedEnvironment environment;
    private final BiConsumer<Command.RecordOutcome, Boolean> callback;
    private final PaymentLoop loop = new PaymentLoop(this);
    private Duration skew = Duration.ZERO;
    private int crashCount;

    private static final class Wait {
        Optional<Outcome> answer;
        boolean over;
    }

    /**
     * @param callback makes a bank call some node; its flag says whether the bank repeats the call until it is
     *     acknowledged
     */
    SimulatedNode(String name, SimulatedEnvironment environment, BiConsumer<Command.RecordOutcome, Boolean> callback) {
        this.name = name;
        this.environment = environment;
        this.callback = callback;
    }

    /** Reads the payment and gives the loop a command, as a route or a timer does. */
    void request(Command command, Runnable answered) {
        environment.note(() -> name + " is asked: " + command);
        environment.tasks.start(this, () -> {
            try {
                Payment known = environment.database.payment();
                environment.database.checkAnswer(loop.run(load(known.tenant(), known.id()), command));
                answered.run();
            } catch (Rejection | DatabaseFailure refused) {
                environment.note(() -> name + " refuses: " + refused.getMessage());
            }
        });
    }

    void crash() {
        environment.note(() -> name + " crashes");
        crashCount++;
        environment.tasks.kill(this);
    }

    void setClock(Duration wrongBy) {
        environment.note(() -> name + "'s clock is wrong by " + wrongBy);
        skew = wrongBy;
    }

    @Override
    public Payment load(Tenant tenant, String paymentId) {
        environment.tasks.waitUntil(() -> true);
        failNowAndThen();
        return environment.database.payment();
    }

    @Override
    public boolean save(Payment before, Change change, Instant now, Consumer<Commit> extraWrites) {
        environment.tasks.waitUntil(() -> true);
        failNowAndThen();
        environment.note(() -> name + " commits version " + change.payment().version() + ", "
                + change.payment().status() + " "
                + change.payment().operations().stream()
                        .map(operation -> operation.id() + " " + operation.kind() + " "
                                + operation.progress().getClass().getSimpleName())
                        .toList());
        boolean saved = environment.database.commit(change);
        if (!saved) {
            environment.casesReached.add("a lost race");
        }
        environment.tasks.waitUntil(() -> true);
        // The commit has succeeded, but the node may never learn that.
        failNowAndThen();
        return saved;
    }

    @Override
    public Optional<Outcome> callRail(
            Payment payment, Change.Call call, Supplier<Duration> timeLeft, Consumer<Outcome> late) {
        Operation operation = payment.operation(call.operationId());
        environment.database.checkCall(operation, call);
        boolean inquiry = call instanceof Change.Inquire;
        if (!timeLeft.get().isPositive() || environment.injectsFault(12)) {
            return Optional.of(inquiry ? new Outcome.Unknown() : new Outcome.NeverSent());
        }
        var wait = new Wait();
        int crashesAtCall = crashCount;
        Instant deadline = environment.now.plus(timeLeft.get());
        String label = call.getClass().getSimpleName() + " " + operation.id();
        ModelBank bank = environment.bankOf(operation);
        Runnable arrive = () -> {
            Optional<Outcome> answer = switch (call) {
                case Change.Inquire inquire -> bank.lookUp(operation.id());
                case Change.SendPayerStep payerStep -> Optional.of(bank.receive(operation, payerStep.step()));
                default -> Optional.of(bank.receive(operation, environment.now));
            };
            // If a bank takes money after the deadline, or after an inquiry found nothing, only its callback can reveal
            // that.
            if (!inquiry
                    && !environment.punctual
                    && (environment.now.isAfter(deadline) || bank.hasDenied(operation.id()))
                    && ModelBank.isFinal(answer.orElseThrow())) {
                callback.accept(new Command.RecordOutcome(operation.id(), answer.orElseThrow(), null), true);
            }
            environment.network.send("the answer to " + label + ": " + answer, environment.now, true, () -> {
                if (!wait.over) {
                    wait.answer = answer;
                } else if (!inquiry && crashesAtCall == crashCount) {
                    environment.casesReached.add("a late answer");
                    runInBackground(() -> late.accept(answer.orElseThrow()));
                }
            });
        };
        boolean repeatable = inquiry
                || (!(call instanceof Change.SendPayerStep)
                        && operation.route().capabilities().deduplicatesSeconds() > 0);
        if (environment.punctual) {
            environment.network.send(label, environment.now, deadline, repeatable, arrive);
        } else {
            environment.network.send(label, environment.now, repeatable, arrive);
        }
        boolean connectionBreaks = environment.injectsFault(6);
        environment.tasks.waitUntil(
                () -> wait.answer != null || connectionBreaks || !environment.now.isBefore(deadline));
        wait.over = true;
        return requireNonNullElse(wait.answer, Optional.of(new Outcome.Unknown()));
    }

    @Override
    public Instant realTime() {
        return environment.now.plus(skew);
    }

    @Override
    public Instant now(Tenant tenant) {
        return realTime();
    }

    @Override
    public void runInBackground(Runnable work) {
        environment.tasks.start(this, work);
    }

    @Override
    public void sleep(Duration duration) {
        Instant until = environment.now.plus(duration);
        environment.tasks.waitUntil(() -> !environment.now.isBefore(until));
    }

    @Override
    public void logError(String problem) {
        environment.note(() -> name + " logs: " + problem);
    }

    private void failNowAndThen() {
        if (environment.injectsFault(60)) {
            environment.note(() -> name + " loses the database");
            throw new DatabaseFailure(new SQLException("The connection broke", "08006"));
        }
    }
}
