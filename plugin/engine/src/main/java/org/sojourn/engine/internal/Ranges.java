package org.sojourn.engine.internal;

import org.sojourn.engine.option.Option;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** Checks of the settings that several steps share.  */
public final class Ranges {
    private Ranges() {}

    /** Gives the time back, with -0 as 0. */
    public static double requireTime(double time, Option<?> option) {
        if (!(time >= 0 && Double.isFinite(time))) {
            throw new SojournException(option + " cannot be " + Names.number(time) + ". Give 0 or more.");
        }
        return time + 0.0;
    }
}
