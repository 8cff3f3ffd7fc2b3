package org.sojourn.engine.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** How a step runs: on how many threads, and who watches it. It never changes a result. */
public final class Execution {
    private static final Monitor UNWATCHED = new Monitor() {};

    private final int threads;
    private final Executor executor;
    private final Monitor monitor;
    private final double start;
    private final double span;

    private Execution(int threads, Executor executor, Monitor monitor, double start, double span) {
        this.threads = threads;
        this.executor = executor;
        this.monitor = monitor;
        this.start = start;
        this.span = span;
    }

    /** All processors, unwatched. */
    public static Execution defaults() {
        return new Execution(Runtime.getRuntime().availableProcessors(), ForkJoinPool.commonPool(), UNWATCHED, 0, 1);
    }

    /** At most this many threads work on one loop, the calling thread among them. */
    public Execution withThreads(int count) {
        if (count < 1) {
            throw new SojournException("The number of threads must be at least 1, not " + count + ".");
        }
        return new Execution(count, executor, monitor, start, span);
    }

    /** Where the additional threads come from. A step finishes even if the executor never runs its tasks. */
    public Execution withExecutor(Executor source) {
        return new Execution(threads, source, monitor, start, span);
    }

    public Execution withMonitor(Monitor watcher) {
        return new Execution(threads, executor, watcher, start, span);
    }

    public int threads() {
        return threads;
    }

    /** An execution whose progress from 0 to 1 fills the given range of this one. */
    public Execution part(double from, double to) {
        return new Execution(threads, executor, monitor, start + span * from, span * (to - from));
    }

    /** An execution for use inside a task: it can be cancelled, stays on its thread and reports no progress. */
    public Execution inTask() {
        return new Execution(1, executor, monitor, start, 0);
    }

    public void checkCancelled() {
        if (monitor.isCancelled()) {
            throw new CancellationException("Cancelled.");
        }
    }

    /** Reports progress, and checks for cancellation. */
    public void progress(double fraction) {
        checkCancelled();
        if (span > 0) {
            monitor.progress(start + span * fraction);
        }
    }

    /** Runs tasks 0 to count - 1 in parallel, reporting progress. Of several failures, the first task's is thrown. */
    public void forEach(int count, IntConsumer task) {
        ParallelLoop loop = new ParallelLoop(count, task, this);
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            executor.execute(loop::work);
        }
        loop.work();
        loop.await();
    }

    /** As {@link #forEach}, with the results in task order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> slots = new AtomicReferenceArray<>(count);
        forEach(count, index -> slots.set(index, task.apply(index)));
        List<T> results = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            results.add(Objects.requireNonNull(slots.get(index)));
        }
        return results;
    }
}
