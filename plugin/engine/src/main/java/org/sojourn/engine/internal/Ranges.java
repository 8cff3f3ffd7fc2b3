package org.sojourn.engine.internal;

import java.util.Locale;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** Checks of the settings that several steps share. A setting is named by its dialog label. */
public final class Ranges {
    private Ranges() {}

    public static void requireShare(double value, String setting) {
        if (!(value > 0 && value < 1)) {
            throw new SojournException("\"" + setting + "\" must be between 0 and 1, not " + Names.number(value) + ".");
        }
    }

    /** Gives the time back, with -0 as 0. */
    public static double requireTime(double time, String setting) {
        if (!(time >= 0 && Double.isFinite(time))) {
            throw new SojournException("\"" + setting + "\" cannot be " + Names.number(time) + ". Give 0 or more.");
        }
        return time + 0.0;
    }

    public static void requireRange(int value, int least, int most, String setting) {
        if (value < least || value > most) {
            throw new SojournException(String.format(
                    Locale.ROOT, "\"%s\" must be from %,d to %,d, not %,d.", setting, least, most, value));
        }
    }
}
