package org.sojourn.engine.history;

import java.util.List;

/**
 * One row per stay. A stay whose {@code to} is missing, or is its own state, is censored; another in the same state may
 * continue it with other covariates. A patient's first stay may begin after time 0.
 */
public final class StaysLayout implements Layout {
    private final String id;
    private final String from;
    private final String to;
    private final String entry;
    private final String exit;

    private StaysLayout(String id, String from, String to, String entry, String exit) {
        this.id = id;
        this.from = from;
        this.to = to;
        this.entry = entry;
        this.exit = exit;
    }

    public static StaysLayout of(String id, String from, String to, String entry, String exit) {
        return new StaysLayout(id, from, to, entry, exit);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public List<String> columns() {
        return List.of(id, from, to, entry, exit);
    }

    String from() {
        return from;
    }

    String to() {
        return to;
    }

    String entry() {
        return entry;
    }

    String exit() {
        return exit;
    }
}
