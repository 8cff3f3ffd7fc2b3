package org.sojourn.engine.history;

import org.sojourn.engine.task.SojournException;

/** A move between two states, identified by their names. */
public record Transition(String from, String to) {
    private static final String ARROW = "->";

    /** Reads "From -> To". */
    public static Transition parse(String text) {
        String[] ends = text.replace("\u2192", ARROW).split(ARROW, -1);
        if (ends.length != 2 || ends[0].isBlank() || ends[1].isBlank()) {
            throw new SojournException("\"" + text + "\" is not a transition. Write it as \"From -> To\".");
        }
        return new Transition(ends[0].strip(), ends[1].strip());
    }

    @Override
    public String toString() {
        return from + " " + ARROW + " " + to;
    }
}
