package org.sojourn.engine.task;

import java.util.Locale;

/** Sizes past which a step refuses at once, instead of running for hours or out of memory. */
public final class Limits {
    public static final int STATES = 100;
    public static final int TRANSITIONS = 1_000;
    /** Coefficients in one transition's model. */
    public static final int TERMS = 500;
    /** Coefficients in a model with Firth's penalty, whose cost grows with their cube. */
    public static final int PENALISED_TERMS = 60;
    /** Distinct values of a cohort column or a categorical covariate. */
    public static final int LEVELS = 200;

    /** Baselines of one transition: the combinations of cohorts and further strata. */
    public static final int STRATA = 1_000;

    public static final int RESAMPLES = 1_000_000;
    /** Landmarks of one transition. */
    public static final int LANDMARKS = 500;

    private static final double MEGABYTE = 1024 * 1024;

    private Limits() {}

    /** Refuses a count above its limit; {@code what} is a plural noun, such as "states". */
    public static void require(long count, long limit, String what) {
        if (count > limit) {
            throw new SojournException(
                    String.format(Locale.ROOT, "Too many %s: %,d, where the limit is %,d.", what, count, limit));
        }
    }

    /** Refuses work that needs more heap than is left; {@code work} starts the message, as in "Fitting 10 stays". */
    public static void requireMemory(long bytes, String work) {
        Runtime runtime = Runtime.getRuntime();
        if (bytes <= runtime.maxMemory() - used(runtime)) {
            return;
        }
        // Garbage counts as used until it is collected.
        System.gc();
        long used = used(runtime);
        if (bytes > runtime.maxMemory() - used) {
            long needed = (long) Math.ceil(1.25 * (used + bytes) / MEGABYTE);
            throw new SojournException(String.format(
                    Locale.ROOT,
                    "%s needs a heap of about %,d MB, and this one has %,.0f MB. Give Java more memory with -Xmx%dm"
                            + " (in knime.ini, or in JAVA_OPTS for the command line).",
                    work,
                    needed,
                    runtime.maxMemory() / MEGABYTE,
                    needed));
        }
    }

    private static long used(Runtime runtime) {
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
