package io.sarraf.payment.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.ledger.Account;
import io.sarraf.ledger.Posting;
import io.sarraf.merchant.Fee;
import io.sarraf.platform.Mode;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.Sealed;
import io.sarraf.platform.Secret;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.money.Amounts;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.Instrument;
import io.sarraf.rail.MethodType;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.Route;
import io.sarraf.rail.sandbox.SandboxRail;
import io.sarraf.risk.Assessment;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One payment, the real core, a model bank, and a network between them that does as it is told. */
final class History {
    enum Move {
        PAY,
        PAYER_STEP,
        CAPTURE,
        CANCEL,
        REFUND,
        WAIT,
        TICK,
        ANSWER_AT_ONCE,
        DELIVER_CALL,
        LOSE_CALL,
        DELIVER_ANSWER,
        REPEAT_ANSWER,
        LOSE_ANSWER,
        BANK_DECIDES
    }

    /** @param dice chooses among whatever the move leaves open */
    record Step(Move move, int dice) {}

    private record Call(Change.Call call, Operation operation, Instant at) {
        Command report(Outcome outcome) {
            return new Command.Report(
                    operation.id(),
                    outcome,
                    operation.dialogue().map(Attempt.Dialogue::turn).orElse(0));
        }
    }

    /** @param mustArrive the bank acted after we may have stopped asking, so it insists until it is heard */
    private record Message(Command command, boolean mustArrive) {}

    private static final long[] WAITS = {1, 6, 11, 11, 11, 60, 3_700, 8 * 86_400};

    private final Route route;
    private final List<Call> calls = new ArrayList<>();
    private final List<Message> messages = new ArrayList<>();
    private final Map<Account, Long> ledger = new HashMap<>();
    private final Map<String, Outcome> bankResults = new LinkedHashMap<>();
    private final Map<String, Long> bankMovements = new HashMap<>();
    private final Set<String> bankHolds = new HashSet<>();
    private final Set<String> reversed = new HashSet<>();
    private final Set<String> sent = new HashSet<>();
    private Instant now = Instant.parse("2027-01-31T00:00:00Z");
    private Instant dueAt;
    private Payment payment;

    History(Terms terms, Route route) {
        this.route = route;
        payment = Payment.create(new Tenant("mer_1", Mode.TEST), terms, now);
        if (terms.journey().start() != Journey.Start.MERCHANT) {
            apply(new Command.Open());
        }
        take(new Step(Move.PAY, 0));
    }

    static Terms terms(
            long amount, Terms.CaptureMethod method, Long delay, Fee fee, Journey.Start start, List<Split> splits) {
        return new Terms(
                amount,
                Currency.getInstance("LYD"),
                method,
                delay,
                3600,
                null,
                null,
                null,
                null,
                "{}",
                fee,
                new Journey(start, null, null, null, null),
                OnFile.NONE,
                splits);
    }

    static Command.Pay pay(Route route) {
        Instrument card = SandboxRail.samplePayer(MethodType.CARD, true);
        return new Command.Pay(
                card,
                PaymentMethod.of(card, null),
                List.of(route),
                new Sealed(new byte[1]),
                null,
                new Assessment(0, Assessment.Verdict.ALLOW, List.of(), List.of()));
    }

    static void book(Change change, Map<Account, Long> ledger) {
        for (Posting posting : change.postings()) {
            ledger.merge(posting.debit(), -posting.amount(), Long::sum);
            ledger.merge(posting.credit(), posting.amount(), Long::sum);
        }
    }

    Payment payment() {
        return payment;
    }

    long balance(Account account) {
        return ledger.getOrDefault(account, 0L);
    }

    long takenByBank() {
        return bankMovements.values().stream().mapToLong(Long::longValue).sum();
    }

    boolean bankStillHolds() {
        return !bankHolds.isEmpty();
    }

    void take(Step step) {
        int dice = step.dice();
        Long amount = dice % 3 == 0
                ? null
                : (Long) Math.max(1, Amounts.share(payment.terms().amount(), dice, 900));
        switch (step.move()) {
            case PAY -> request(pay(route));
            case PAYER_STEP -> {
                Operation attempt = payment.attempts()
                        .get(dice % 7 == 0 ? 0 : payment.attempts().size() - 1);
                PayerStep payerStep = List.of(
                                new PayerStep.Code(new Secret("123456")),
                                new PayerStep.Returned(),
                                new PayerStep.NewCode())
                        .get(dice % 5 / 2);
                request(new Command.Step(
                        attempt.id(),
                        payerStep,
                        attempt.dialogue().map(Attempt.Dialogue::turn).orElse(0)));
            }
            case CAPTURE -> request(new Command.Capture(amount));
            case CANCEL ->
                request(
                        dice % 2 == 0
                                ? new Command.Cancel()
                                : new Command.Refresh(
                                        payment.operations().getLast().id()));
            case REFUND -> request(new Command.Refund(amount, RefundNote.NONE));
            case WAIT -> now = now.plusSeconds(WAITS[dice % WAITS.length]);
            case TICK -> apply(new Command.Tick());
            case ANSWER_AT_ONCE ->
                pick(calls, calls.size() - 1)
                        .ifPresent(call -> apply(bankHears(call, dice).command()));
            case DELIVER_CALL -> pick(calls, dice).ifPresent(call -> messages.add(bankHears(call, dice)));
            case LOSE_CALL ->
                pick(calls, dice)
                        .filter(call -> !(call.call() instanceof Change.Inquire) && dice % 3 != 0)
                        .ifPresent(call ->
                                apply(call.report(dice % 3 == 1 ? new Outcome.Unknown() : new Outcome.NeverSent())));
            case DELIVER_ANSWER -> pick(messages, dice).ifPresent(message -> apply(message.command()));
            case REPEAT_ANSWER ->
                pick(messages, dice).ifPresent(message -> {
                    messages.add(message);
                    apply(message.command());
                });
            case LOSE_ANSWER -> pick(messages, dice).filter(Message::mustArrive).ifPresent(messages::add);
            case BANK_DECIDES -> decideWaiting(dice % 4 != 0);
        }
    }

    /** The network heals. Calls that are still out are lost, as in a crash, and time runs on for as long as it takes. */
    void letEverythingFinish() {
        calls.clear();
        for (int round = 0; round < 1_000; round++) {
            decideWaiting(true);
            while (!messages.isEmpty() || !calls.isEmpty()) {
                take(new Step(calls.isEmpty() ? Move.DELIVER_ANSWER : Move.ANSWER_AT_ONCE, 1));
            }
            if (dueAt == null) {
                return;
            }
            now = (dueAt.isAfter(now) ? dueAt : now).plusMillis(1);
            Payment before = payment;
            apply(new Command.Tick());
            assertThat(payment).as("a payment that was due did nothing").isNotSameAs(before);
        }
    }

    private void request(Command command) {
        Payment before = payment;
        try {
            apply(command);
        } catch (Rejection refused) {
            assertThat(payment).isSameAs(before);
        }
    }

    private void apply(Command command) {
        Change change = Lifecycle.decide(payment, command, now);
        Payment after = change.payment();
        if (payment.status().next().isEmpty()) {
            assertThat(after.status()).as("a final status changed").isEqualTo(payment.status());
        }
        // The moment that a rail takes over a payer's code is no news, nor is the way back from it.
        boolean backToPayer = after.status() == PaymentStatus.REQUIRES_ACTION
                && payment.attempt().flatMap(Operation::dialogue).isPresent();
        if (after.status() != payment.status() && after.status() != PaymentStatus.PROCESSING && !backToPayer) {
            assertThat(change.announcements()).as("a change without an event").isNotEmpty();
        }
        if (after.version() == payment.version()) {
            assertThat(change.postings()).isEmpty();
        }
        book(change, ledger);
        if (change.call() != null) {
            var call = new Call(change.call(), after.operation(change.call().operationId()), now);
            checkMayBeMade(call);
            calls.add(call);
        }
        payment = after;
        dueAt = change.dueAt();
    }

    private void checkMayBeMade(Call call) {
        Operation operation = call.operation();
        if (call.call() instanceof Change.Inquire) {
            assertThat(route.can().inquires()).isTrue();
        } else if (call.call() instanceof Change.Relay) {
            assertThat(operation.isOpen())
                    .as("a step for an attempt that was given up")
                    .isTrue();
            assertThat(operation.dialogue().orElseThrow().triesLeft()).isNotNegative();
        } else if (!sent.add(operation.id())) {
            boolean repeatable = route.can().reverses()
                    && (operation.kind() == OperationKind.VOID || operation.kind() == OperationKind.REVERSAL);
            assertThat(repeatable
                            || now.isBefore(operation
                                    .startedAt()
                                    .plusSeconds(route.can().deduplicatesSeconds())))
                    .as("sent twice")
                    .isTrue();
        }
    }

    private Message bankHears(Call call, int dice) {
        Operation operation = call.operation();
        if (call.call() instanceof Change.Inquire) {
            return new Message(new Command.Finding(operation.id(), bankResults.get(operation.id()), call.at()), false);
        }
        boolean late = now.isAfter(call.at().plus(route.can().timeout()));
        Outcome known = bankResults.get(operation.id());
        boolean decisive = call.call() instanceof Change.Relay relay
                && !(relay.step() instanceof PayerStep.NewCode)
                && known instanceof Outcome.NeedsPayer;
        int luck = dice % 10;
        if (decisive && luck < 4 && ((Outcome.NeedsPayer) known).action() instanceof PayerAction.EnterCode) {
            return new Message(call.report(new Outcome.Declined(new Failure(FailureCode.INVALID_OTP, null))), false);
        }
        if (known == null || decisive) {
            if (luck == 8) {
                bankResults.put(operation.id(), new Outcome.Pending("ref"));
            } else if (known == null
                    && (luck == 9 || luck < 3)
                    && dice != 1
                    && operation.kind().isAttempt()) {
                Instant expiry = now.plusSeconds(600);
                bankResults.put(
                        operation.id(),
                        new Outcome.NeedsPayer(
                                "ref",
                                List.of(
                                                new PayerAction.EnterCode("•••", expiry),
                                                new PayerAction.ThreeDSecure(
                                                        URI.create("https://bank.example"), expiry),
                                                new PayerAction.Scan("qr", expiry))
                                        .get(dice / 10 % 3)));
            } else {
                decide(operation, luck != 7);
            }
        }
        return new Message(call.report(bankResults.get(operation.id())), late);
    }

    private void decideWaiting(boolean approve) {
        for (String id : List.copyOf(bankResults.keySet())) {
            if (bankResults.get(id) instanceof Outcome.Pending
                    || (bankResults.get(id) instanceof Outcome.NeedsPayer needs
                            && needs.action() instanceof PayerAction.Scan)) {
                decide(payment.operation(id), approve);
                messages.add(new Message(new Command.Report(id, bankResults.get(id), null), true));
            }
        }
    }

    private void decide(Operation operation, boolean approve) {
        String id = operation.id();
        if (!approve || reversed.contains(id)) {
            bankResults.put(id, new Outcome.Declined(new Failure(FailureCode.BANK_DECLINED, "05")));
            return;
        }
        bankResults.put(id, new Outcome.Approved("ref"));
        switch (operation.kind()) {
            case AUTHORIZE -> bankHolds.add(id);
            case VERIFY -> {}
            case SALE, CAPTURE -> {
                bankMovements.put(id, operation.amount());
                bankHolds.remove(operation.parentId());
            }
            case REFUND, RETURN -> bankMovements.put(id, -operation.amount());
            case VOID -> bankHolds.remove(operation.parentId());
            case REVERSAL -> {
                reversed.add(operation.parentId());
                bankMovements.remove(operation.parentId());
                bankHolds.remove(operation.parentId());
            }
        }
    }

    private static <T> Optional<T> pick(List<T> from, int dice) {
        return from.isEmpty() ? Optional.empty() : Optional.of(from.remove(dice % from.size()));
    }
}
