package org.sojourn.engine.task;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Hands out task numbers to whichever threads turn up, so that a busy pool can delay nothing. */
final class ParallelLoop {
    private final int count;
    private final IntConsumer task;
    private final Execution execution;
    private int started;
    private int finished;
    private int failedTask = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    ParallelLoop(int count, IntConsumer task, Execution execution) {
        this.count = count;
        this.task = task;
        this.execution = execution;
    }

    void work() {
        for (int index = next(); index >= 0; index = next()) {
            try {
                execution.checkCancelled();
                task.accept(index);
                report();
            } catch (RuntimeException | Error e) {
                fail(index, e);
            } finally {
                finish();
            }
        }
    }

    /** Waits through interrupts, since running tasks still write to the caller's arrays. */
    synchronized void await() {
        boolean interrupted = false;
        while (finished < started) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    private synchronized int next() {
        return failure == null && started < count ? started++ : -1;
    }

    private synchronized void report() {
        execution.progress((finished + 1.0) / count);
    }

    private synchronized void fail(int index, Throwable cause) {
        if (index < failedTask) {
            failedTask = index;
            failure = cause;
        }
    }

    private synchronized void finish() {
        finished++;
        notifyAll();
    }
}
