package org.sojourn.engine.task;

/** Watches a running step. Its methods are called from any of the step's threads. */
public interface Monitor {
    /** Once true, the step ends with a {@link java.util.concurrent.CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    /** Takes the share of the work that is done, from 0 to 1. */
    default void progress(double fraction) {}
}
