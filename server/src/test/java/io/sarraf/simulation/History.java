package io.sarraf.simulation;

import io.sarraf.payment.core.CheckoutOptions;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Dispute;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.OperatorCase;
import io.sarraf.payment.core.OperatorCases;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.RefundNote;
import io.sarraf.payment.core.Resolution;
import io.sarraf.payment.core.Samples;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The scenario of one seed: a payment on two nodes while everything goes wrong, then no more faults until nothing is
 * left to do.
 */
public final class History {
    private static final long[] WAITS = {
        1, 1, 1, 1, 3, 3, 3, 6, 6, 6, 6, 6, 6, 11, 11, 11, 11, 11, 11, 11, 11, 11, 60, 60, 700, 3_700, 8 * 86_400
    };
    private static final int MAX_SKEW_SECONDS = 1_800;

    private final SimulatedEnvironment environment;
    private final List<SimulatedNode> nodes;

    private History(long seed, Consumer<String> trace) {
        environment = new SimulatedEnvironment(seed, trace);
        nodes = List.of(
                new SimulatedNode("A", environment, this::callBack),
                new SimulatedNode("B", environment, this::callBack));
    }

    /**
     * @param trace takes a line for each thing that happens, unless it is null
     * @return the hard cases that it met
     * @throws AssertionError if a rule is broken
     */
    public static Set<String> run(long seed, Consumer<String> trace) {
        var scenario = new History(seed, trace);
        try {
            return scenario.play();
        } finally {
            scenario.nodes.forEach(scenario.environment.tasks::kill);
        }
    }

    private Set<String> play() {
        environment.note(() -> payment().terms() + " " + routes()
                + (environment.punctual ? "" : ", with late requests and wrong clocks"));
        if (payment().terms().checkout().start() == CheckoutOptions.Start.CHECKOUT) {
            request(new Command.Open());
        }
        // Some scenarios have faults throughout. Others have few enough to reach refunds and disputes.
        int progressPercent = environment.random.nextInt(40, 95);
        for (int moves = environment.random.nextInt(20, 300); moves > 0; moves--) {
            if (environment.random.nextInt(100) >= progressPercent || !progress()) {
                randomEvent();
            }
        }
        if (payment().version() > 0) {
            runToEnd();
            environment.database.checkEnd(environment.banks.values(), environment.punctual);
        }
        Payment payment = payment();
        environment.casesReached.add("ends " + EnumNames.of(payment.status()));
        Map.of(
                        "late money", payment.operations().stream().anyMatch(Operation::isLate),
                        "a second rail",
                                payment.attempts().stream()
                                                .map(attempt -> attempt.route().account())
                                                .distinct()
                                                .count()
                                        > 1,
                        "a reversal", !payment.all(OperationKind.REVERSAL).isEmpty(),
                        "a dispute", !payment.cases().disputes().isEmpty(),
                        "the operator", !payment.cases().resolutions().isEmpty())
                .forEach((name, met) -> environment.casesReached.addAll(met ? List.of(name) : List.of()));
        return environment.casesReached;
    }

    /** @return false if every task and message is waiting for time to pass */
    private boolean progress() {
        List<TaskScheduler.Task> ready = environment.tasks.ready();
        List<Network.Message> messages = environment.network.waiting(environment.now);
        if (!ready.isEmpty()
                && (messages.isEmpty() || environment.faultsStopped || environment.random.nextInt(4) > 0)) {
            environment.tasks.step(environment.pick(ready));
        } else if (!messages.isEmpty()) {
            Network.Message message = environment.pick(messages);
            environment.note(() -> "arrives: " + message.label());
            environment.network.deliver(message, environment.injectsFault(6));
        } else {
            return false;
        }
        return true;
    }

    private void randomEvent() {
        switch (environment.random.nextInt(16)) {
            case 0, 1, 2 -> advanceTime(Duration.ofSeconds(WAITS[environment.random.nextInt(WAITS.length)]));
            case 3, 4, 5 -> request(new Command.RunDueWork());
            case 6 -> {
                environment.casesReached.addAll(
                        environment.tasks.isEmpty() ? List.of() : List.of("a crash with work in flight"));
                environment.pick(nodes).crash();
            }
            case 7 -> {
                List<Network.Message> messages = environment.network.waiting(environment.now);
                if (!messages.isEmpty()) {
                    Network.Message message = environment.pick(messages);
                    environment.note(() -> "is lost: " + message.label());
                    environment.network.lose(message);
                }
            }
            case 8 -> banksDecidePending();

            case 9 -> {
                if (!environment.punctual && environment.injectsFault(2)) {
                    environment
                            .pick(nodes)
                            .setClock(Duration.ofSeconds(environment.random.nextInt(-MAX_SKEW_SECONDS, MAX_SKEW_SECONDS)
                                    / environment.pick(List.of(1, 100))));
                }
            }
            default ->
                randomCommand().ifPresent(command -> {
                    request(command);
                    if (environment.injectsFault(4)) {
                        request(command);
                    }
                });
        }
    }

    /** Mostly a command that fits the payment's status, and sometimes any command. */
    private Optional<Command> randomCommand() {
        Payment payment = payment();
        if (payment.version() == 0) {
            return Optional.of(
                    payment.terms().checkout().start() == CheckoutOptions.Start.CHECKOUT
                            ? new Command.Open()
                            : startAttempt());
        }
        Long amount = environment.random.nextInt(3) == 0
                ? null
                : (Long) environment.random.nextLong(1, payment.terms().amount() + 1);
        int roll = environment.random.nextInt(10);
        PaymentStatus status =
                environment.injectsFault(5) ? environment.pick(List.of(PaymentStatus.values())) : payment.status();
        return switch (status) {
            case PENDING -> Optional.of(roll == 0 ? new Command.CancelByPayer() : startAttempt());
            case REQUIRES_ACTION ->
                roll == 0 ? Optional.of(new Command.Cancel()) : roll < 3 ? Optional.of(startAttempt()) : payerStep();
            case AUTHORIZED -> Optional.of(roll < 3 ? new Command.Cancel() : new Command.Capture(amount));
            case CAPTURED, PARTIALLY_REFUNDED, REFUNDED ->
                Optional.of(
                        roll < 2
                                ? new Command.OpenDispute(
                                        amount, "fraud", "case " + environment.random.nextInt(3), null)
                                : new Command.Refund(amount, RefundNote.NONE));
            default ->
                payment.operations().isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Command.Inquire(
                                environment.pick(payment.operations()).id()));
        };
    }

    private Command startAttempt() {
        return Samples.startAttempt(routes().toArray(Route[]::new));
    }

    private Optional<Command> payerStep() {
        List<Operation> asked = payment().attempts().stream()
                .filter(attempt -> attempt.interaction().isPresent())
                .toList();
        if (asked.isEmpty()) {
            return Optional.empty();
        }
        Operation attempt = environment.injectsFault(5) ? environment.pick(asked) : asked.getLast();
        PayerStep code = new PayerStep.Code(new Secret("123456"));
        return Optional.of(new Command.SubmitPayerStep(
                attempt.id(),
                environment.pick(List.of(
                        code, code, new PayerStep.Returned(), new PayerStep.Returned(), new PayerStep.NewCode())),
                attempt.interaction().orElseThrow().stepNumber()));
    }

    private boolean banksDecidePending() {
        boolean moved = false;
        for (ModelBank bank : environment.banks.values()) {
            Optional<Command.RecordOutcome> decided = bank.decideNextPending(environment.now);
            // A rail that supports inquiries may lose its callback permanently.
            decided.ifPresent(report -> callBack(
                    report, !environment.punctual || !bank.route.capabilities().inquires()));
            moved |= decided.isPresent();
        }
        return moved;
    }

    private void callBack(Command.RecordOutcome report, boolean untilAcknowledged) {
        if (untilAcknowledged) {
            environment.network.sendUntilAcknowledged(
                    "the callback " + report,
                    acknowledge -> environment.pick(nodes).request(report, acknowledge));
        } else {
            environment.network.send("the callback " + report, environment.now, true, () -> request(report));
        }
    }

    /**
     * Runs to the end with no more faults or new requests. The operator resolves flagged cases by the bank's records.
     */
    private void runToEnd() {
        environment.note(() -> "Everything is mended");
        environment.faultsStopped = true;
        nodes.forEach(node -> node.setClock(Duration.ZERO));
        for (int rounds = 0; rounds < 20_000; rounds++) {
            if (progress() || banksDecidePending()) {
                continue;
            }
            Payment payment = payment();
            Optional<Dispute> open = payment.cases().disputes().stream()
                    .filter(dispute -> !dispute.isClosed())
                    .findFirst();
            if (!environment.tasks.isEmpty() || !environment.network.isEmpty()) {
                advanceTime(Duration.ofSeconds(5));
            } else if (open.isPresent()) {
                decide(payment, open.orElseThrow());
            } else if (OperatorCases.needsOperator(payment)) {
                SimulatedDatabase.check(
                        !OperatorCases.of(payment).isEmpty(),
                        "Stuck: it is flagged, and the operator is offered nothing");
                resolve(payment, OperatorCases.of(payment).getFirst());
            } else if (environment.database.dueAt().isPresent()) {
                Instant due = environment.database.dueAt().orElseThrow();
                advanceTime(Duration.between(environment.now, due.isAfter(environment.now) ? due : environment.now)
                        .plusMillis(1));
                request(new Command.RunDueWork());
            } else {
                return;
            }
        }
        throw new AssertionError("Stuck: it never comes to rest");
    }

    private void decide(Payment payment, Dispute dispute) {
        boolean lost = environment.random.nextBoolean();
        environment.bankOf(payment.charge().orElseThrow()).chargeBack(lost ? dispute.amount() : 0);
        request(new Command.ChangeDisputeStatus(dispute.id(), lost ? Dispute.Status.LOST : Dispute.Status.WON));
    }

    private void resolve(Payment payment, OperatorCase operatorCase) {
        Resolution.Verdict verdict = Resolution.Verdict.SETTLED;
        if (operatorCase.kind() != OperatorCase.Kind.PAID_OUT_UNPLANNED) {
            Operation operation = payment.operation(operatorCase.subject());
            ModelBank bank = environment.bankOf(operation);
            if (operatorCase.kind() == OperatorCase.Kind.NOT_UNDONE) {
                bank.undo(operation.id());
            } else {
                verdict = bank.hasDone(operation.id()) ? Resolution.Verdict.SUCCEEDED : Resolution.Verdict.FAILED;
            }
        }
        request(new Command.Resolve(operatorCase.subject(), verdict, "By the bank's books", "operator", null));
    }

    private void advanceTime(Duration time) {
        environment.now = environment.now.plus(time);
    }

    private void request(Command command) {
        environment.pick(nodes).request(command, () -> {});
    }

    private List<Route> routes() {
        return environment.banks.values().stream().map(bank -> bank.route).toList();
    }

    private Payment payment() {
        return environment.database.payment();
    }
}
