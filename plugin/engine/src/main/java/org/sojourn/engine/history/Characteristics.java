package org.sojourn.engine.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/**
 * The cohorts' baseline characteristics, from each patient's first stay. For each covariate there are rows by level and
 * cohort, the last cohort being "all". The first rows, of the covariate "patients", give the cohorts' sizes.
 */
public final class Characteristics {
    private static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text("covariate"),
            ColumnSpec.text("level"),
            ColumnSpec.text("cohort"),
            ColumnSpec.text("summary"),
            ColumnSpec.integer("patients"),
            ColumnSpec.number("percent"),
            ColumnSpec.number("mean"),
            ColumnSpec.number("sd"),
            ColumnSpec.number("median"),
            ColumnSpec.number("lower_quartile"),
            ColumnSpec.number("upper_quartile"));

    private static final String MISSING = "(missing)";
    /** A column with more categories than this is described only if it is asked for. */
    private static final int MOST_LEVELS = 30;

    /** A cohort, and the first stay of each of its patients. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Group(String name, int[] stays) {}

    /**
     * A line of the table as a paper prints it.
     *
     * @param detail the level that is counted, or what the summaries of a number are
     */
    public record Line(String heading, String detail, String all, List<String> byCohort) {}

    private final List<Line> lines = new ArrayList<>();
    private final List<String> summaries = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final TableBuilder table = Table.builder(SPEC);

    private Characteristics(Histories histories) {
        int[] firstStays = Arrays.copyOf(histories.stays().first, histories.patientCount());
        histories.cohort().ifPresent(name -> {
            Factor cohorts = Factor.of(histories.covariates().column(name).select(firstStays));
            int[] sizes = new int[cohorts.levels().size() + 1];
            for (int patient = 0; patient < firstStays.length; patient++) {
                sizes[cohorts.code(patient) + 1]++;
            }
            int[][] stays = IntStream.of(sizes).mapToObj(int[]::new).toArray(int[][]::new);
            for (int patient = firstStays.length - 1; patient >= 0; patient--) {
                int slot = cohorts.code(patient) + 1;
                stays[slot][--sizes[slot]] = firstStays[patient];
            }
            for (int slot = 1; slot < stays.length; slot++) {
                groups.add(new Group(cohorts.levels().get(slot - 1), stays[slot]));
            }
        });
        groups.add(new Group(TransitionCounts.ALL, firstStays));
        for (Group group : groups) {
            addCount("patients", null, group, group.stays.length, firstStays.length);
        }
        endLine("Patients", "");
    }

    public static TableSpec spec() {
        return SPEC;
    }

    /** All covariates that are numbers or have at most 30 categories. */
    public static Table of(Histories histories) {
        return describing(histories).table();
    }

    /** As {@link #of(Histories)}, with the lines of a printed table too. */
    public static Characteristics describing(Histories histories) {
        return describing(
                histories,
                histories.covariates().columns().stream()
                        .filter(column -> column.type().isNumeric() || hasFewLevels(column))
                        .map(Column::name)
                        .toList());
    }

    /**
     * A number's summary is its median and quartiles, as R's {@code quantile} gives them. A category's is its count and
     * its share of the cohort's patients with a value.
     */
    public static Table of(Histories histories, List<String> covariates) {
        return describing(histories, covariates).table();
    }

    private static Characteristics describing(Histories histories, List<String> covariates) {
        Characteristics characteristics = new Characteristics(histories);
        for (String name : covariates) {
            Column column = histories.requireCovariate(name, "a baseline characteristic");
            if (!column.name().equals(histories.cohort().orElse(null))) {
                characteristics.describe(column);
            }
        }
        return characteristics;
    }

    public Table table() {
        return table.build();
    }

    /** In the order of each line's summaries. Empty without a cohort column. */
    public List<String> cohorts() {
        return groups.stream().limit(groups.size() - 1).map(Group::name).toList();
    }

    public List<Line> lines() {
        return List.copyOf(lines);
    }

    private void endLine(String heading, String detail) {
        String all = summaries.remove(summaries.size() - 1);
        lines.add(new Line(heading, detail, all, List.copyOf(summaries)));
        summaries.clear();
    }

    private static boolean hasFewLevels(Column column) {
        if (column.type().isTemporal()) {
            return false;
        }
        return column.dictionary().size() < MOST_LEVELS
                || IntStream.range(0, column.size())
                                .mapToLong(column::whole)
                                .distinct()
                                .limit(MOST_LEVELS + 1)
                                .count()
                        <= MOST_LEVELS;
    }

    private void describe(Column column) {
        int[] missing = new int[groups.size()];
        if (column.type().isNumeric()) {
            for (int index = 0; index < missing.length; index++) {
                Group group = groups.get(index);
                double[] values = sortedValues(column.numbers(group.stays));
                missing[index] = group.stays.length - values.length;
                addNumbers(column, group, values);
            }
            endLine(column.name(), "median (quartiles)");
        } else {
            addLevels(column, missing);
        }
        if (missing[missing.length - 1] > 0) {
            for (int index = 0; index < missing.length; index++) {
                Group group = groups.get(index);
                addCount(column.name(), MISSING, group, missing[index], group.stays.length);
            }
            endLine(column.name(), MISSING);
        }
    }

    /** Also counts the missing values of each group. */
    private void addLevels(Column column, int[] missing) {
        Factor factor = Factor.of(column);
        int[][] counts = new int[groups.size()][factor.levels().size() + 1];
        for (int index = 0; index < counts.length; index++) {
            for (int stay : groups.get(index).stays) {
                counts[index][factor.code(stay) + 1]++;
            }
            missing[index] = counts[index][0];
        }
        for (int level = 0; level < factor.levels().size(); level++) {
            for (int index = 0; index < counts.length; index++) {
                Group group = groups.get(index);
                int known = group.stays.length - missing[index];
                addCount(column.name(), factor.levels().get(level), group, counts[index][level + 1], known);
            }
            endLine(column.name(), factor.levels().get(level));
        }
    }

    private void addCount(String covariate, @Nullable String level, Group group, int count, int total) {
        double percent = 100.0 * count / total;
        String summary = total == 0 ? "0" : String.format(Locale.ROOT, "%,d (%.1f%%)", count, percent);
        summaries.add(summary);
        table.add(covariate, level, group.name, summary, count, percent, null, null, null, null, null);
    }

    /** Without the missing ones, which are sorted to the end. */
    private static double[] sortedValues(double[] cells) {
        int[] order = Sorting.order(cells);
        int count = order.length;
        while (count > 0 && Double.isNaN(cells[order[count - 1]])) {
            count--;
        }
        double[] values = new double[count];
        for (int rank = 0; rank < count; rank++) {
            values[rank] = cells[order[rank]];
        }
        return values;
    }

    private void addNumbers(Column column, Group group, double[] values) {
        double mean = DoubleStream.of(values).sum() / values.length;
        double squares = DoubleStream.of(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double median = quantile(values, 0.5);
        double lower = quantile(values, 0.25);
        double upper = quantile(values, 0.75);
        String summary = Words.brief(median) + " (" + Words.brief(lower) + " to " + Words.brief(upper) + ")";
        summaries.add(values.length == 0 ? "" : summary);
        table.add(
                column.name(),
                null,
                group.name,
                values.length == 0 ? null : summary,
                values.length,
                null,
                mean,
                values.length < 2 ? Double.NaN : Math.sqrt(squares / (values.length - 1)),
                median,
                lower,
                upper);
    }

    private static double quantile(double[] sorted, double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return position == below
                ? sorted[below]
                : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }
}
