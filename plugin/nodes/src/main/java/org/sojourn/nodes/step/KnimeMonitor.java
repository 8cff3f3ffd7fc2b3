package org.sojourn.nodes.step;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Monitor;

/** Passes the engine's progress to KNIME, and KNIME's cancellation to the engine. */
final class KnimeMonitor implements Monitor {
    private static final double SMALLEST_STEP = 0.002;

    private final ExecutionMonitor monitor;
    private double shown;

    private KnimeMonitor(ExecutionMonitor monitor) {
        this.monitor = monitor;
    }

    /** Further threads come from KNIME's pool, and only while it has free ones, so its limit holds across nodes. */
    @SuppressWarnings("FutureReturnValueIgnored") // The engine awaits its tasks and collects their failures.
    static Execution execution(ExecutionMonitor monitor) {
        ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
        Execution all = Execution.defaults();
        return all.withThreads(Math.min(all.threads(), pool.getMaxThreads()))
                .withExecutor(pool::trySubmit)
                .withMonitor(new KnimeMonitor(monitor));
    }

    @Override
    public boolean isCancelled() {
        try {
            monitor.checkCanceled();
            return false;
        } catch (CanceledExecutionException e) {
            return true;
        }
    }

    @Override
    public synchronized void progress(double fraction) {
        if (fraction >= shown + SMALLEST_STEP) {
            shown = fraction;
            monitor.setProgress(fraction);
        }
    }
}
