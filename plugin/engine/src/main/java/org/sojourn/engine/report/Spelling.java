package org.sojourn.engine.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Names;

/** How the report spells numbers and lists. A missing number is the empty text. */
final class Spelling {
    private static final int MOST_LISTED = 8;

    private Spelling() {}

    static String transition(String from, String to) {
        return from + "\u00A0→ " + to;
    }

    static String transition(Transition transition) {
        return transition(transition.from(), transition.to());
    }

    /** Such as "wave 2". */
    static String cohort(String column, String level) {
        return column.isEmpty() || level.toLowerCase(Locale.ROOT).startsWith(column.toLowerCase(Locale.ROOT))
                ? level
                : column + " " + level;
    }

    static String count(double count) {
        return Double.isNaN(count) ? "" : String.format(Locale.ROOT, "%,d", Math.round(count));
    }

    static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "";
    }

    /** At most four significant digits. */
    static String brief(double value) {
        return Double.isFinite(value)
                ? Names.number(new BigDecimal(value).round(new MathContext(4)).doubleValue())
                : "";
    }

    /** A share that is not 0 or 1 never reads as if it were. */
    static String percent(double share) {
        if (share > 0 && share < 0.0005) {
            return "<0.1%";
        }
        if (share >= 0.9995 && share < 1 - 1e-12) {
            return ">99.9%";
        }
        return Double.isFinite(share) ? fixed(100 * share, 1) + "%" : "";
    }

    /** A confidence or significance level, such as "95%". */
    static String level(double level) {
        return brief(100 * level) + "%";
    }

    static String p(double p) {
        return p < 0.001 ? "<0.001" : fixed(p, p < 0.1 ? 3 : 2);
    }

    /** As in the figures: two decimals, and more where the interval is narrow. */
    static String ratio(double estimate, double lower, double upper) {
        if (Double.isNaN(estimate) || Double.isNaN(lower) || Double.isNaN(upper)) {
            return "no estimate";
        }
        int decimals = upper - lower < 0.003 ? 4 : upper - lower < 0.05 ? 3 : 2;
        return ratio(estimate, decimals) + " (" + ratio(lower, decimals) + (upper > 999 ? " to " : "–")
                + ratio(upper, decimals) + ")";
    }

    /** Such as "5 days". */
    static String duration(double value, String unit) {
        String plural = unit.isEmpty() ? "time units" : unit;
        return brief(value) + " " + (value == 1 ? plural.replaceFirst("s$", "") : plural);
    }

    static String withUnit(String heading, String unit) {
        return unit.isEmpty() ? heading : heading + " (" + unit + ")";
    }

    /** "A, B and C", with a count in place of the end of a long list. */
    static String list(List<String> items) {
        if (items.size() > MOST_LISTED + 1) {
            return String.join(", ", items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** At most this many items, evenly spread, the last among them. */
    static <T> List<T> spread(List<T> items, int most) {
        if (items.size() <= most) {
            return items;
        }
        return IntStream.rangeClosed(1, most)
                .mapToObj(step -> items.get((items.size() - 1) * step / most))
                .toList();
    }

    private static String ratio(double value, int decimals) {
        if (value > 999 || value < 0.001) {
            return value > 1 ? ">999" : "<0.001";
        }
        return fixed(value, value >= 100 ? 0 : value >= 10 ? 1 : value < 0.01 ? Math.max(3, decimals) : decimals);
    }
}
