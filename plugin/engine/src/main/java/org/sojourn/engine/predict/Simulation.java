package org.sojourn.engine.predict;

import java.util.List;
import org.sojourn.engine.table.Table;

/** The paths of a {@link PathSimulator}. */
public final class Simulation {
    private final Table stays;
    private final List<String> warnings;

    Simulation(Table stays, List<String> warnings) {
        this.stays = stays;
        this.warnings = warnings;
    }

    /** One row per stay, as {@link PathSimulator#layout} reads them. */
    public Table stays() {
        return stays;
    }

    public List<String> warnings() {
        return warnings;
    }
}
