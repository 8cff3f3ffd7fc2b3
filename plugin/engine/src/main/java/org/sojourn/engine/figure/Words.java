package org.sojourn.engine.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.table.Names;

/** How figures spell numbers and names. */
final class Words {
    static final String ARROW = "→";

    private Words() {}

    static String transition(String from, String to) {
        return from + " " + ARROW + " " + to;
    }

    /** An axis title with its unit, if that is known. */
    static String withUnit(String title, String unit) {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    /** The title of an axis on the clock that a model's hazards run on. */
    static String clock(MultistateModel model) {
        return withUnit(model.clock() == Clock.RESET ? "Time in the state" : "Time since the origin", model.timeUnit());
    }

    /** A point in time, such as "day 5", or "time 5" without a unit. */
    static String time(double value, String unit) {
        return (unit.isEmpty() ? "time" : singular(unit)) + " " + brief(value);
    }

    static String singular(String unit) {
        return unit.replaceFirst("s$", "");
    }

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** At most four significant digits, without trailing zeros. */
    static String brief(double value) {
        return Double.isFinite(value)
                ? Names.number(new BigDecimal(value).round(new MathContext(4)).doubleValue())
                : "?";
    }

    /** Two decimals, and up to two more where a ratio close to 1 or to 0 would otherwise say nothing. */
    static String ratio(double estimate, double lower, double upper) {
        double width = Double.isNaN(upper - lower) ? estimate : upper - lower;
        int decimals = width < 0.003 ? 4 : width < 0.05 ? 3 : 2;
        String text = ratio(estimate, decimals);
        return Double.isNaN(upper - lower)
                ? text
                : text + " (" + ratio(lower, decimals) + (upper > 999 ? " to " : "–") + ratio(upper, decimals) + ")";
    }

    static String p(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + fixed(p, p < 0.1 ? 3 : 2);
    }

    static String percent(double share) {
        return brief(100 * share) + "%";
    }

    /** Says what was left out, given a plural such as "transitions". */
    static String first(int shown, int all, String things) {
        return "Of " + count(all) + " " + things + ", the first " + count(shown) + " are shown; the table has all.";
    }

    /** As {@link #first}, for a choice such as "most significant". */
    static String shown(String which, int shown, int all, String things) {
        return "Of " + count(all) + " " + things + ", the " + count(shown) + " " + which
                + " are shown; the table has all.";
    }

    private static String ratio(double value, int decimals) {
        if (value > 999) {
            return ">999";
        }
        if (value < 0.001) {
            return "<0.001";
        }
        return fixed(value, value >= 100 ? 0 : value >= 10 ? 1 : value < 0.01 ? Math.max(3, decimals) : decimals);
    }

    private static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
