package io.sarraf.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;

/**
 * Threads that run one at a time, and only when the caller chooses. Each stops wherever it would use the database or
 * the network, so the caller controls the order of all such steps and where a crash happens.
 */
final class TaskScheduler {
    private final List<Task> tasks = new ArrayList<>();
    private final Semaphore stopped = new Semaphore(0);
    private Task running;
    private Throwable failure;

    private static final class Crash extends Error {
        Crash() {
            super(null, null, false, false);
        }
    }

    static final class Task {
        private final Object node;
        private final Semaphore go = new Semaphore(0);
        private BooleanSupplier ready = () -> true;
        private boolean killed;

        private Task(Object node) {
            this.node = node;
        }
    }

    void start(Object node, Runnable work) {
        var task = new Task(node);
        tasks.add(task);
        Thread.startVirtualThread(() -> {
            try {
                awaitTurn(task);
                work.run();
            } catch (Throwable e) {
                failure = e instanceof Crash ? failure : e;
            } finally {
                tasks.remove(task);
                stopped.release();
            }
        });
    }

    /** Called by a task, which goes on at some time after the condition holds. */
    void waitUntil(BooleanSupplier ready) {
        Task task = running;
        task.ready = ready;
        stopped.release();
        awaitTurn(task);
    }

    List<Task> ready() {
        return tasks.stream().filter(task -> task.ready.getAsBoolean()).toList();
    }

    boolean isEmpty() {
        return tasks.isEmpty();
    }

    /** Lets a task run until it next stops. */
    void step(Task task) {
        running = task;
        task.go.release();
        stopped.acquireUninterruptibly();
        Throwable thrown = failure;
        failure = null;
        if (thrown != null) {
            throw thrown instanceof AssertionError broken
                    ? broken
                    : new AssertionError("A task threw " + thrown, thrown);
        }
    }

    void kill(Object node) {
        for (Task task : List.copyOf(tasks)) {
            if (task.node.equals(node)) {
                task.killed = true;
                step(task);
            }
        }
    }

    private static void awaitTurn(Task task) {
        task.go.acquireUninterruptibly();
        if (task.killed) {
            throw new Crash();
        }
    }
}
