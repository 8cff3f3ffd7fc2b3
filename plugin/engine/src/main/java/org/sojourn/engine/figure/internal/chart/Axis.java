package org.sojourn.engine.figure.internal.chart;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.figure.internal.draw.Text;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.internal.Words;

/** A titled range with round ticks. Positions along it are values, or their logarithms on an axis of ratios. */
public final class Axis {
    private static final double FARTHEST_RATIO = 100;
    private static final double LIMITS_REACH = 2.5;
    /** Ticks of a ratio axis at and above 1, from dense to sparse. Those below 1 are listed in full to stay round. */
    private static final double[][] RATIO_TICKS = {
        {0.96, 0.97, 0.98, 0.99, 1, 1.01, 1.02, 1.03, 1.04},
        {0.8, 0.85, 0.9, 0.95, 1, 1.05, 1.1, 1.15, 1.2},
        {0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2},
        {0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5},
        {0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100},
        {0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100},
        {0.01, 0.1, 1, 10, 100}
    };

    private enum Kind {
        NUMBER,
        PERCENT,
        RATIO,
        DATE
    }

    public record Tick(double position, String label) {}

    private final String title;
    private final Kind kind;
    private final double low;
    private final double high;
    private final List<String> categories;

    private Axis(String title, Kind kind, double low, double high) {
        this(title, kind, low, high, List.of());
    }

    private Axis(String title, Kind kind, double low, double high, List<String> categories) {
        this.categories = categories;
        this.title = title;
        this.kind = kind;
        boolean known = Double.isFinite(high - low);
        boolean flat = known && high - low <= 1e-9 * Math.abs(high) + Double.MIN_NORMAL;
        double room = flat ? Math.max(1, 0.01 * Math.abs(low)) : 0;
        this.low = known ? low - (low == 0 ? 0 : room) : 0;
        this.high = known ? high + room : 1;
    }

    /** The title of an axis on the clock that a model's hazards run on. */
    public static String clock(MultistateModel model) {
        return Words.withUnit(
                model.clock() == Clock.RESET ? "Time in the state" : "Time since the origin", model.timeUnit());
    }

    /** From the least to the greatest finite value. */
    public static Axis spanning(String title, DoubleStream values) {
        var range = values.filter(Double::isFinite).summaryStatistics();
        return new Axis(title, Kind.NUMBER, range.getMin(), range.getMax());
    }

    /** The same for probabilities. */
    public static Axis spanningPercent(String title, DoubleStream probabilities) {
        Axis plain = spanning(title, probabilities);
        return new Axis(title, Kind.PERCENT, plain.low, Math.min(1, plain.high));
    }

    /** Holds 0 and all finite values, with a little room beyond them. */
    public static Axis fromZero(String title, DoubleStream values) {
        var range = DoubleStream.concat(values, DoubleStream.of(0))
                .filter(Double::isFinite)
                .summaryStatistics();
        double room = 0.06 * (range.getMax() - range.getMin());
        return new Axis(title, Kind.NUMBER, range.getMin() < 0 ? range.getMin() - room : 0, range.getMax() + room);
    }

    /** From 0 to a little above the greatest probability, and at most to 1. */
    public static Axis percent(String title, DoubleStream probabilities) {
        return new Axis(title, Kind.PERCENT, 0, Math.min(1, fromZero(title, probabilities).high));
    }

    /** A logarithmic axis that holds 1, and the ratios as far as a hundredfold either way. */
    private static Axis ratios(String title, DoubleStream ratios) {
        var range = DoubleStream.concat(ratios, DoubleStream.of(0.99, 1.01))
                .filter(ratio -> ratio >= 0)
                .map(ratio -> Math.log(Math.max(1 / FARTHEST_RATIO, Math.min(FARTHEST_RATIO, ratio))))
                .summaryStatistics();
        double room = 0.05 * (range.getMax() - range.getMin());
        return new Axis(title, Kind.RATIO, range.getMin() - room, range.getMax() + room);
    }

    /** Holds the ratios, and their limits as far as they stay near: a band that flares must not flatten the lines. */
    public static Axis ratios(String title, double[] ratios, DoubleStream limits) {
        var range = DoubleStream.concat(DoubleStream.of(ratios), DoubleStream.of(1))
                .filter(ratio -> ratio > 0)
                .summaryStatistics();
        double least = range.getMin() / LIMITS_REACH;
        double greatest = range.getMax() * LIMITS_REACH;
        return ratios(
                title,
                DoubleStream.concat(
                        DoubleStream.of(ratios), limits.map(limit -> Math.max(least, Math.min(greatest, limit)))));
    }

    /** Days since 1970, with ticks on Mondays. */
    public static Axis dates(long first, long last) {
        return new Axis("", Kind.DATE, (double) first, (double) Math.max(last, first + 1));
    }

    /** The categories lie at 0, 1, 2 and so on. */
    public static Axis categories(String title, List<String> names) {
        return new Axis(title, Kind.NUMBER, -0.5, names.size() - 0.5, names);
    }

    /** Leaves room for markers at both ends. */
    public Axis padded() {
        double room = 0.04 * (high - low);
        return new Axis(title, kind, low - room, high + room);
    }

    public String title() {
        return title;
    }

    public double low() {
        return low;
    }

    public double high() {
        return high;
    }

    /** Values far outside are drawn in, since Java2D is slow or wrong on huge coordinates. NaN stays NaN. */
    public double position(double value) {
        double reach = 20 * (high - low);
        return Math.max(low - reach, Math.min(high + reach, kind == Kind.RATIO ? Math.log(value) : value));
    }

    /** From 0 at the low end to 1 at the high end. */
    public double share(double position) {
        return (position - low) / (high - low);
    }

    /** The densest round ticks whose labels have room along an axis of this length. */
    public List<Tick> ticks(double length, boolean horizontal) {
        if (!categories.isEmpty()) {
            return IntStream.range(0, categories.size())
                    .mapToObj(index ->
                            new Tick(index, Text.SMALL.fit(categories.get(index), length / categories.size() - 2)))
                    .toList();
        }
        for (int sparseness = 0; ; sparseness++) {
            List<Tick> ticks = kind == Kind.RATIO
                    ? ratioTicks(sparseness)
                    : kind == Kind.DATE ? dateTicks(sparseness) : evenTicks(sparseness);
            if (!ticks.isEmpty() ? haveRoom(ticks, length, horizontal) : kind != Kind.RATIO) {
                return ticks;
            }
        }
    }

    private boolean haveRoom(List<Tick> ticks, double length, boolean horizontal) {
        for (int index = 1; index < ticks.size(); index++) {
            Tick before = ticks.get(index - 1);
            Tick tick = ticks.get(index);
            double needed = horizontal ? (Text.SMALL.width(before.label) + Text.SMALL.width(tick.label)) / 2 + 11 : 17;
            if (length * (share(tick.position) - share(before.position)) < needed) {
                return false;
            }
        }
        return true;
    }

    /** None if this set of ticks does not reach across the axis. */
    private List<Tick> ratioTicks(int sparseness) {
        if (sparseness >= RATIO_TICKS.length) {
            return List.of(new Tick(0, "1"));
        }
        double[] values = RATIO_TICKS[sparseness];
        double slack = 1.3;
        if (low < slack * Math.log(values[0]) || high > slack * Math.log(values[values.length - 1])) {
            return List.of();
        }
        return DoubleStream.of(values)
                .filter(value -> Math.log(value) >= low && Math.log(value) <= high)
                .mapToObj(value -> new Tick(Math.log(value), Words.brief(value)))
                .toList();
    }

    /** Each day of a short range, and otherwise every so many Mondays, counted back from the last. */
    private List<Tick> dateTicks(int sparseness) {
        boolean daily = high - low < 7;
        long step = (daily ? 1L : 7L) * (sparseness + 1);
        int sinceMonday = LocalDate.ofEpochDay((long) high).getDayOfWeek().ordinal();
        long last = (long) high - (daily ? 0 : sinceMonday);
        return LongStream.iterate(last, day -> day >= low, day -> day - step)
                .sorted()
                .mapToObj(day -> new Tick((double) day, Moments.dayOfMonth(LocalDate.ofEpochDay(day))))
                .toList();
    }

    /** Starting from the first round step that gives at most eight intervals. */
    private List<Tick> evenTicks(int sparseness) {
        BigDecimal step = roundStep((high - low) / 8, sparseness);
        double size = step.doubleValue();
        List<Tick> ticks = new ArrayList<>();
        for (long index = (long) Math.ceil(low / size - 1e-9); index <= high / size + 1e-9; index++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(index));
            ticks.add(new Tick(Math.max(low, Math.min(high, value.doubleValue())), label(value)));
        }
        return ticks;
    }

    /** The first step of 1, 2 or 5 times a power of ten that is at least this long, or one so many after it. */
    static BigDecimal roundStep(double least, int sparseness) {
        int exponent = (int) Math.floor(Math.log10(least));
        double mantissa = least / Math.pow(10, exponent);
        int rank = (mantissa <= 1 ? 0 : mantissa <= 2 ? 1 : mantissa <= 5 ? 2 : 3) + sparseness;
        return BigDecimal.valueOf(new int[] {1, 2, 5}[rank % 3]).scaleByPowerOfTen(exponent + rank / 3);
    }

    /** A value on this axis, for a reader. */
    String word(double value) {
        if (!categories.isEmpty()) {
            return categories.get((int) Math.round(value));
        }
        if (kind == Kind.DATE) {
            return Moments.day(LocalDate.ofEpochDay(Math.round(value)));
        }
        return kind == Kind.PERCENT ? Words.percent(value) : Words.brief(value);
    }

    private String label(BigDecimal tick) {
        BigDecimal value = kind == Kind.PERCENT ? tick.movePointRight(2) : tick;
        double size = Math.abs(value.doubleValue());
        String text;
        if (size == 0) {
            text = "0";
        } else if (value.scale() > 5 || size >= 1e8) {
            BigDecimal bare = value.stripTrailingZeros();
            text = String.format(Locale.ROOT, "%." + (bare.precision() - 1) + "e", bare)
                    .replaceAll("e\\+?(-?)0?", "e$1");
        } else {
            text = size >= 10_000 && value.scale() <= 0 ? Words.count(value.doubleValue()) : value.toPlainString();
        }
        return text.replace('-', '−') + (kind == Kind.PERCENT ? "%" : "");
    }
}
