package org.sojourn.engine.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.sojourn.engine.table.Names;

/** How numbers, times and lists are worded for people. A missing number is the empty text. */
public final class Words {
    public static final String ARROW = "→";
    private static final int MOST_LISTED = 8;

    private Words() {}

    /** A line never breaks before the arrow. */
    public static String transition(String from, String to) {
        return from + "\u00A0" + ARROW + " " + to;
    }

    /** Such as "wave 2". */
    public static String cohort(String column, String level) {
        return level.toLowerCase(Locale.ROOT).startsWith(column.toLowerCase(Locale.ROOT))
                ? level
                : column + " " + level;
    }

    /** A heading with its unit, if that is known. */
    public static String withUnit(String heading, String unit) {
        return unit.isEmpty() ? heading : heading + " (" + unit + ")";
    }

    /** A point in time, such as "day 5", or "time 5" without a unit. */
    public static String time(double value, String unit) {
        return (unit.isEmpty() ? "time" : singular(unit)) + " " + brief(value);
    }

    /** Such as "5 days". */
    public static String duration(double value, String unit) {
        String plural = unit.isEmpty() ? "time units" : unit;
        return brief(value) + " " + (value == 1 ? singular(plural) : plural);
    }

    public static String singular(String unit) {
        return unit.replaceFirst("s$", "");
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    public static String count(double count) {
        return Double.isNaN(count) ? "" : count(Math.round(count));
    }

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "";
    }

    /** Four significant digits and every digit before the point, without trailing zeros. */
    public static String brief(double value) {
        if (!(Math.abs(value) < 1000)) {
            return Double.isNaN(value) ? "" : Names.number(Math.rint(value));
        }
        return Names.number(BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue());
    }

    /** With one decimal. A share that is not 0 or 1 never reads as if it were. */
    public static String percent(double share) {
        if (share > 0 && share < 0.0005) {
            return "<0.1%";
        }
        if (share >= 0.9995 && share < 1 - 1e-12) {
            return ">99.9%";
        }
        return Double.isFinite(share) ? fixed(100 * share, 1) + "%" : "";
    }

    /** A simulated probability, in whole percent. It never reads as certain. */
    public static String chance(double probability) {
        return probability < 0.005 ? "<1%" : probability >= 0.995 ? ">99%" : fixed(100 * probability, 0) + "%";
    }

    /** A confidence or significance level, such as "95%". */
    public static String level(double level) {
        return brief(100 * level) + "%";
    }

    /** A p-value for a table's cell. */
    public static String p(double p) {
        return p < 0.001 ? "<0.001" : fixed(p, p < 0.1 ? 3 : 2);
    }

    /** A p-value for a sentence. */
    public static String pEquals(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + p(p);
    }

    /** A ratio with its interval: two decimals, and up to two more where the interval is narrow. */
    public static String ratio(double estimate, double lower, double upper) {
        if (Double.isNaN(estimate) || Double.isNaN(lower) || Double.isNaN(upper)) {
            return "no estimate";
        }
        int decimals = upper - lower < 0.003 ? 4 : upper - lower < 0.05 ? 3 : 2;
        return ratio(estimate, decimals) + " (" + ratio(lower, decimals) + (upper > 999 ? " to " : "–")
                + ratio(upper, decimals) + ")";
    }

    /** "A, B and C", with a count in place of the end of a long list. */
    public static String list(List<String> items) {
        if (items.size() > MOST_LISTED + 1) {
            return String.join(", ", items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    private static String ratio(double value, int decimals) {
        if (value > 999 || value < 0.001) {
            return value > 1 ? ">999" : "<0.001";
        }
        return fixed(value, value >= 100 ? 0 : value >= 10 ? 1 : value < 0.01 ? Math.max(3, decimals) : decimals);
    }
}
