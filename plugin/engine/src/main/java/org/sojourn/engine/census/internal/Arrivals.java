package org.sojourn.engine.census.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.census.internal.BedRecords.Stay;

/** What the admissions up to a moment say about those to come, for each stream of each group. */
final class Arrivals {
    /** Levels are learnt from the last year. The year before it only tells the {@link Season}. */
    private static final int YEAR = 364;

    private static final int DAYS = 2 * YEAR;
    private static final int WEEKDAY_DAYS = 182;
    /** The case mix is that of the last four weeks, or of this many admissions if that takes longer. */
    private static final int FEWEST_CASES = 400;

    private static final int CASE_DAYS = 28;
    /** Counts are taken to be Poisson until about this many pairs of days say otherwise. */
    private static final double POISSON_WEIGHT = 20;

    /** One stream of one group. */
    static final class Source {
        final int group;
        final int stream;
        /** Recent admissions, from which each arrival takes its covariates, first state and time of day. */
        final List<Stay> cases = new ArrayList<>();
        /** By kind of day, the share of the level that is expected. */
        final double[] weights = new double[DayKinds.COUNT];
        /** The variance of a day's count over its mean. */
        double dispersion = 1;
        /** The admissions on an average day of the past year, or 0 if nobody arrives. */
        double share;
        /** What the stream's admissions in all groups are of their average. */
        @Nullable
        ArrivalLevel common;
        /** What this group's are of that, where the stream has several. */
        @Nullable
        ArrivalLevel own;

        private final double[] counts = new double[DAYS];

        private Source(int group, int stream) {
            this.group = group;
            this.stream = stream;
        }

        double expected(int kind) {
            return share * weights[kind] * (common == null ? 1 : common.latest()) * (own == null ? 1 : own.latest());
        }
    }

    /** By group and then by stream. */
    final List<Source> sources = new ArrayList<>();

    private final int firstDay;
    private final int[] kindOfDay = new int[DAYS];
    /** By group and day, whether the group was open and reporting. */
    private final boolean[][] known;

    Arrivals(BedRecords records, DayKinds kinds, double now) {
        Reporting reporting = records.reporting;
        int streams = records.streams.size();
        firstDay = (int) Math.floor(now) - DAYS;
        Arrays.setAll(kindOfDay, day -> kinds.of(firstDay + day));
        known = new boolean[records.groups.size()][DAYS];
        for (int group = 0; group < known.length; group++) {
            for (int day = 0; day < DAYS; day++) {
                known[group][day] = firstDay + day + 1 > reporting.opening(group)
                        && !reporting.pauses(group, firstDay + day, firstDay + day + 1, now);
            }
            for (int stream = 0; stream < streams; stream++) {
                sources.add(new Source(group, stream));
            }
        }
        for (int index = records.admissions.size() - 1; index >= 0; index--) {
            Stay admission = records.admissions.get(index);
            if (admission.entry() <= now) {
                add(sources.get(admission.group() * streams + admission.stream()), admission, now);
            }
        }
        for (int stream = 0; stream < streams; stream++) {
            int own = stream;
            List<Source> same =
                    sources.stream().filter(source -> source.stream == own).toList();
            learnWeekdays(same, kinds);
            learnLevels(same);
        }
        sources.stream()
                .filter(source -> reporting.silentSince(source.group, now).isPresent())
                .forEach(source -> source.share = 0);
    }

    private void add(Source source, Stay admission, double now) {
        int day = (int) Math.floor(admission.entry()) - firstDay;
        if (day >= 0 && day < DAYS && known[source.group][day]) {
            source.counts[day]++;
        }
        if (admission.entry() > now - CASE_DAYS
                || source.cases.isEmpty()
                || (source.cases.size() < FEWEST_CASES && day >= YEAR)) {
            source.cases.add(admission);
        }
    }

    /** A stream has one pattern in all groups, from which each departs as far as its own admissions show. */
    private void learnWeekdays(List<Source> stream, DayKinds kinds) {
        double[] observed = new double[stream.size() * DayKinds.COUNT];
        double[] expected = new double[observed.length];
        for (Source source : stream) {
            int[] days = IntStream.range(DAYS - WEEKDAY_DAYS, DAYS)
                    .filter(day -> known[source.group][day])
                    .toArray();
            double mean = IntStream.of(days)
                    .filter(day -> kindOfDay[day] != DayKinds.HOLIDAY)
                    .mapToDouble(day -> source.counts[day])
                    .average()
                    .orElse(0);
            for (int day : days) {
                observed[source.group * DayKinds.COUNT + kindOfDay[day]] += source.counts[day];
                expected[source.group * DayKinds.COUNT + kindOfDay[day]] += mean;
            }
        }
        double[] shared = kinds.factors(byKind(observed), byKind(expected));
        Arrays.setAll(expected, cell -> expected[cell] * shared[cell % DayKinds.COUNT]);
        double[] own = Shrunken.together(observed, expected).factors;
        for (Source source : stream) {
            Arrays.setAll(source.weights, kind -> shared[kind] * own[source.group * DayKinds.COUNT + kind]);
        }
    }

    private static double[] byKind(double[] cells) {
        double[] sums = new double[DayKinds.COUNT];
        for (int cell = 0; cell < cells.length; cell++) {
            sums[cell % DayKinds.COUNT] += cells[cell];
        }
        return sums;
    }

    /** A wave shows in a stream as a whole long before it does in a small group, so each group follows it as a share. */
    private void learnLevels(List<Source> stream) {
        List<Source> active = stream.stream()
                .filter(source -> Arrays.stream(source.counts, YEAR, DAYS).anyMatch(count -> count > 0))
                .toList();
        if (active.isEmpty()) {
            return;
        }
        int first = IntStream.range(YEAR, DAYS)
                .filter(day -> active.stream().anyMatch(source -> known[source.group][day]))
                .findFirst()
                .orElseThrow();
        double[] counts = new double[DAYS];
        double[] weights = new double[DAYS];
        for (Source source : active) {
            double[] own = weights(source);
            source.share = Arrays.stream(source.counts, first, DAYS).sum()
                    / Arrays.stream(own, first, DAYS).sum();
            source.dispersion = dispersion(from(first, source.counts), from(first, own));
            Arrays.setAll(counts, day -> counts[day] + source.counts[day]);
            Arrays.setAll(weights, day -> weights[day] + source.share * own[day]);
        }
        double dispersion = dispersion(from(first, counts), from(first, weights));
        Season season = first > YEAR ? Season.NONE : new Season(counts, weights, dispersion);
        ArrivalLevel common = new ArrivalLevel(from(first, counts), from(first, weights), dispersion, season);
        for (Source source : active) {
            source.common = common;
            if (active.size() > 1) {
                double[] own = from(first, weights(source));
                Arrays.setAll(own, day -> own[day] * source.share * common.course[day]);
                source.own = new ArrivalLevel(from(first, source.counts), own, source.dispersion, Season.NONE);
            }
        }
    }

    private static double[] from(int first, double[] byDay) {
        return Arrays.copyOfRange(byDay, first, DAYS);
    }

    private double[] weights(Source source) {
        return IntStream.range(0, DAYS)
                .mapToDouble(day -> known[source.group][day] ? source.weights[kindOfDay[day]] : 0)
                .toArray();
    }

    /** From how two days in a row share their admissions, which does not depend on the level. */
    private static double dispersion(double[] counts, double[] weights) {
        double sum = POISSON_WEIGHT;
        double pairs = POISSON_WEIGHT;
        for (int day = 1; day < counts.length; day++) {
            double both = counts[day - 1] + counts[day];
            // Beside a day on which next to nobody comes, one admission would outweigh all other pairs.
            if (both > 0 && Math.min(weights[day - 1], weights[day]) > Math.max(weights[day - 1], weights[day]) / 4) {
                double difference = counts[day - 1] * weights[day] - counts[day] * weights[day - 1];
                sum += difference * difference / (weights[day - 1] * weights[day] * both);
                pairs++;
            }
        }
        return sum / pairs;
    }
}
