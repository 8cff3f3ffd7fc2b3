package org.sojourn.engine.history;

/** The arrays behind {@link Histories}: stays ordered by patient, then by time. */
final class Stays {
    /** Patient p has the stays from first[p] to first[p + 1] - 1, at least one. */
    final int[] first;

    final int[] patient;
    final byte[] from;
    final byte[] to;
    final double[] entry;
    final double[] exit;

    Stays(int[] first, int[] patient, byte[] from, byte[] to, double[] entry, double[] exit) {
        this.first = first;
        this.patient = patient;
        this.from = from;
        this.to = to;
        this.entry = entry;
        this.exit = exit;
    }
}
