package org.sojourn.engine.history.internal;

import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.task.Execution;

/** Stays ordered by patient, then by time. A block's arrays grow as its stays are found; joined ones fit exactly. */
public final class StayArrays {
    /** What a stay takes in a block with room to spare, and again in the joined arrays. */
    public static final int BYTES_PER_STAY = 70;

    /** Patient p has the stays from first[p] to first[p + 1] - 1, at least one. */
    public final int[] first;
    /** Filled by {@link #join}. */
    public int[] patient = {};
    /** The table row that each stay has its covariates from. */
    public int[] rows = {};

    public byte[] from = {};
    public byte[] to = {};
    public double[] entry = {};
    public double[] exit = {};
    public int patients;
    private int size;

    public StayArrays(int mostPatients, int expectedStays) {
        first = new int[mostPatients + 1];
        resize(expectedStays);
    }

    public void add(int state, int target, double entered, double left, int row) {
        if (size == rows.length) {
            resize(size + size / 2 + 1);
        }
        rows[size] = row;
        from[size] = (byte) state;
        to[size] = (byte) target;
        entry[size] = entered;
        exit[size++] = left;
    }

    /** Closes the patient whose stays were just added. Without any, there is no patient, and the result is false. */
    public boolean endPatient() {
        if (size == first[patients]) {
            return false;
        }
        first[++patients] = size;
        return true;
    }

    /** Forgets the stays added since the last patient was closed. */
    public void dropPatient() {
        size = first[patients];
    }

    /** The table row of each patient's first stay. */
    public int[] patientRows() {
        int[] result = new int[patients];
        Arrays.setAll(result, each -> rows[first[each]]);
        return result;
    }

    public static StayArrays join(List<StayArrays> blocks, Execution execution) {
        StayArrays all = new StayArrays(
                blocks.stream().mapToInt(block -> block.patients).sum(),
                blocks.stream().mapToInt(block -> block.size).sum());
        all.patient = new int[all.rows.length];
        for (StayArrays block : blocks) {
            execution.checkCancelled();
            all.append(block);
        }
        return all;
    }

    private void append(StayArrays block) {
        System.arraycopy(block.rows, 0, rows, size, block.size);
        System.arraycopy(block.from, 0, from, size, block.size);
        System.arraycopy(block.to, 0, to, size, block.size);
        System.arraycopy(block.entry, 0, entry, size, block.size);
        System.arraycopy(block.exit, 0, exit, size, block.size);
        for (int each = 1; each <= block.patients; each++) {
            Arrays.fill(patient, first[patients], size + block.first[each], patients);
            first[++patients] = size + block.first[each];
        }
        size += block.size;
    }

    private void resize(int capacity) {
        rows = Arrays.copyOf(rows, capacity);
        from = Arrays.copyOf(from, capacity);
        to = Arrays.copyOf(to, capacity);
        entry = Arrays.copyOf(entry, capacity);
        exit = Arrays.copyOf(exit, capacity);
    }
}
