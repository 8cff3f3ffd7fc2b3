package org.sojourn.engine.cox;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.table.Names;

/** The times after {@code from} and up to {@code to}, on the model's clock. The first starts at 0 and the last is endless. */
public record Period(double from, double to) {
    public static final Period ALWAYS = new Period(0, Double.POSITIVE_INFINITY);

    /** The periods that ascending cut points divide time into. */
    public static List<Period> between(List<Double> cuts) {
        return IntStream.rangeClosed(0, cuts.size())
                .mapToObj(index -> new Period(
                        index == 0 ? 0 : cuts.get(index - 1), index < cuts.size() ? cuts.get(index) : ALWAYS.to))
                .toList();
    }

    public boolean contains(double time) {
        return from < time && time <= to;
    }

    /** Such as {@code time<=7}, {@code 7<time<=14} or {@code time>14}. */
    @Override
    public String toString() {
        if (Double.isInfinite(to)) {
            return "time>" + Names.number(from);
        }
        return (from == 0 ? "" : Names.number(from) + "<") + "time<=" + Names.number(to);
    }
}
