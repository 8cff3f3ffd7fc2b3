package org.sojourn.engine.predict;

import java.util.Arrays;
import java.util.List;

/** A growing list of simulated stays, in columns. */
final class SimulatedStays {
    static final int CENSORED = -1;

    long[] ids = {};
    int[] profiles = {};
    int[] origins = {};
    int[] targets = {};
    double[] entries = {};
    double[] exits = {};
    private int size;

    /** With arrays that end with the last stay. */
    static SimulatedStays concatenate(List<SimulatedStays> parts) {
        SimulatedStays all = new SimulatedStays();
        all.resize(parts.stream().mapToInt(part -> part.size).reduce(0, Math::addExact));
        for (SimulatedStays part : parts) {
            for (int i = 0; i < part.size; i++) {
                all.add(
                        part.ids[i],
                        part.profiles[i],
                        part.origins[i],
                        part.targets[i],
                        part.entries[i],
                        part.exits[i]);
            }
        }
        return all;
    }

    void add(long id, int profile, int origin, int target, double entry, double exit) {
        if (size == ids.length) {
            resize(2 * size + 16);
        }
        ids[size] = id;
        profiles[size] = profile;
        origins[size] = origin;
        targets[size] = target;
        entries[size] = entry;
        exits[size++] = exit;
    }

    private void resize(int capacity) {
        ids = Arrays.copyOf(ids, capacity);
        profiles = Arrays.copyOf(profiles, capacity);
        origins = Arrays.copyOf(origins, capacity);
        targets = Arrays.copyOf(targets, capacity);
        entries = Arrays.copyOf(entries, capacity);
        exits = Arrays.copyOf(exits, capacity);
    }
}
