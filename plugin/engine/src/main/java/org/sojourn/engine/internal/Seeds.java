package org.sojourn.engine.internal;

/** Derives one seed per task, so that a random stream depends neither on threads nor on the other tasks. */
public final class Seeds {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Seeds() {}

    /** The seed of a numbered task: SplitMix64's output function on the mixed pair. */
    public static long split(long seed, long task) {
        return mix(mix(seed + GOLDEN_RATIO) + GOLDEN_RATIO * (task + 1));
    }

    /** The seed of a named task, such as a transition. */
    public static long split(long seed, String task) {
        long result = seed;
        for (int i = 0; i < task.length(); i++) {
            result = split(result, task.charAt(i));
        }
        return result;
    }

    private static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
