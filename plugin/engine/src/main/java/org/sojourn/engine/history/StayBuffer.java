package org.sojourn.engine.history;

import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.task.Execution;

/** The stays of a block of patients, as they are found. */
final class StayBuffer {
    /** What a stay takes in a buffer with room to spare, and again in the joined arrays. */
    static final int BYTES_PER_STAY = 70;

    /** The stays of all blocks, and the table row of each stay and of each patient. */
    static final class Joined {
        final Stays stays;
        final int[] stayRows;
        final int[] patientRows;

        Joined(Stays stays) {
            this.stays = stays;
            stayRows = new int[stays.entry.length];
            patientRows = new int[stays.first.length - 1];
        }
    }

    private final int[] firsts;
    private int[] rows;
    private byte[] froms;
    private byte[] tos;
    private double[] entries;
    private double[] exits;
    private int patients;
    private int size;

    StayBuffer(int mostPatients) {
        firsts = new int[mostPatients + 1];
        int capacity = 2 * mostPatients;
        rows = new int[capacity];
        froms = new byte[capacity];
        tos = new byte[capacity];
        entries = new double[capacity];
        exits = new double[capacity];
    }

    void add(int from, int to, double entry, double exit, int row) {
        if (size == rows.length) {
            int capacity = size + size / 2 + 1;
            rows = Arrays.copyOf(rows, capacity);
            froms = Arrays.copyOf(froms, capacity);
            tos = Arrays.copyOf(tos, capacity);
            entries = Arrays.copyOf(entries, capacity);
            exits = Arrays.copyOf(exits, capacity);
        }
        rows[size] = row;
        froms[size] = (byte) from;
        tos[size] = (byte) to;
        entries[size] = entry;
        exits[size++] = exit;
    }

    /** Closes the patient whose stays were just added. Without any, there is no patient, and the result is false. */
    boolean endPatient() {
        if (size == firsts[patients]) {
            return false;
        }
        firsts[++patients] = size;
        return true;
    }

    /** Forgets the stays added since the last patient was closed. */
    void dropPatient() {
        size = firsts[patients];
    }

    static Joined join(List<StayBuffer> blocks, Execution execution) {
        int patientCount = blocks.stream().mapToInt(block -> block.patients).sum();
        int stayCount = blocks.stream().mapToInt(block -> block.size).sum();
        Stays stays = new Stays(
                new int[patientCount + 1],
                new int[stayCount],
                new byte[stayCount],
                new byte[stayCount],
                new double[stayCount],
                new double[stayCount]);
        Joined joined = new Joined(stays);
        int patient = 0;
        int stay = 0;
        for (StayBuffer block : blocks) {
            execution.checkCancelled();
            block.copyTo(joined, patient, stay);
            patient += block.patients;
            stay += block.size;
        }
        stays.first[patientCount] = stayCount;
        return joined;
    }

    private void copyTo(Joined joined, int firstPatient, int firstStay) {
        Stays stays = joined.stays;
        System.arraycopy(rows, 0, joined.stayRows, firstStay, size);
        System.arraycopy(froms, 0, stays.from, firstStay, size);
        System.arraycopy(tos, 0, stays.to, firstStay, size);
        System.arraycopy(entries, 0, stays.entry, firstStay, size);
        System.arraycopy(exits, 0, stays.exit, firstStay, size);
        for (int patient = 0; patient < patients; patient++) {
            stays.first[firstPatient + patient] = firstStay + firsts[patient];
            joined.patientRows[firstPatient + patient] = rows[firsts[patient]];
            for (int stay = firsts[patient]; stay < firsts[patient + 1]; stay++) {
                stays.patient[firstStay + stay] = firstPatient + patient;
            }
        }
    }
}
