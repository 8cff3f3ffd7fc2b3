package org.sojourn.engine.history;

import static org.sojourn.engine.history.internal.expanded.ExpandedColumns.ENTRY;
import static org.sojourn.engine.history.internal.expanded.ExpandedColumns.EXIT;
import static org.sojourn.engine.history.internal.expanded.ExpandedColumns.FROM;
import static org.sojourn.engine.history.internal.expanded.ExpandedColumns.ID;
import static org.sojourn.engine.history.internal.expanded.ExpandedColumns.STATUS;
import static org.sojourn.engine.history.internal.expanded.ExpandedColumns.TO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.internal.expanded.ExpandedColumns;
import org.sojourn.engine.history.internal.expanded.RowFilters;
import org.sojourn.engine.history.internal.input.FlagColumn;
import org.sojourn.engine.history.internal.input.StateCodes;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/**
 * The expanded table: one row per stay and possible exit, with the columns id, from, to, transition, entry, exit and
 * status, then the covariates, and perhaps the person and the origin's calendar time. Column properties describe its scheme, cohort and time unit. {@link Histories#of}
 * reads it back, with or without them, and also reads mstate's long format.
 */
public final class ExpandedTable {
    /** The column with the calendar time of each patient's time 0, in a table that was recorded with dates. */
    public static final String ORIGIN_TIME = "origin_time";

    private ExpandedTable() {}

    /** The histories as an expanded table. Its columns are views: no time or covariate is copied. */
    public static Table of(Histories histories) {
        Scheme scheme = histories.scheme();
        int[][] exits = new int[scheme.states().size()][];
        Arrays.setAll(exits, scheme::exits);
        long rowCount = 0;
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            rowCount += exits[histories.from(stay)].length;
        }
        Limits.require(rowCount, Integer.MAX_VALUE - 8, "rows in the expanded table");
        Limits.requireMemory(3 * Integer.BYTES * rowCount, "An expanded table of " + Names.count(rowCount, "row"));
        int[] stays = new int[(int) rowCount];
        int[] transitions = new int[stays.length];
        int[] taken = new int[stays.length];
        int row = 0;
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            for (int transition : exits[histories.from(stay)]) {
                stays[row] = stay;
                transitions[row] = transition;
                taken[row++] = scheme.to(transition) == histories.to(stay) ? 1 : 0;
            }
        }
        int[] all = Sorting.identity(scheme.transitions().size());
        int[] from = IntStream.of(all).map(scheme::from).toArray();
        int[] to = IntStream.of(all).map(scheme::to).toArray();
        long[] numbers = LongStream.rangeClosed(1, all.length).toArray();
        List<Column> columns = new ArrayList<>(List.of(
                histories.ids().select(histories.stays().patient).select(stays),
                Column.ofCodes(FROM, from, scheme.states()).select(transitions),
                Column.ofCodes(TO, to, scheme.states()).select(transitions),
                Column.ofWholes(ExpandedColumns.TRANSITION, ColumnType.INTEGER, numbers)
                        .select(transitions),
                Column.ofNumbers(ENTRY, histories.stays().entry).select(stays),
                Column.ofNumbers(EXIT, histories.stays().exit).select(stays),
                Column.ofWholes(STATUS, ColumnType.INTEGER, 0, 1).select(taken)));
        columns.addAll(histories.covariates().select(stays).columns());
        Optional<Column> persons =
                histories.persons().filter(column -> !column.name().equals(ID));
        Stream.of(persons, histories.origins())
                .flatMap(Optional::stream)
                .forEach(column ->
                        columns.add(column.select(histories.stays().patient).select(stays)));
        TableSpec spec = ExpandedColumns.spec(
                scheme,
                histories.ids().type(),
                histories.covariates().spec(),
                persons.map(Column::spec).orElse(null),
                histories.origins().map(Column::spec).orElse(null),
                histories.cohort().orElse(null),
                histories.timeUnit());
        Table table = Table.of(IntStream.range(0, columns.size())
                .mapToObj(index -> columns.get(index).withSpec(spec.columns().get(index)))
                .toList());
        Column described = table.column(FROM);
        return table.with(described.withSpec(ExpandedColumns.warning(described.spec(), histories.warnings())));
    }

    /**
     * As {@link #of}, for a table that users will filter and convert. Further properties let {@link Histories#of} find a cohort or person column that has changed its type, and notice a filter that cuts histories short.
     */
    public static Table guarded(Histories histories) {
        Table table = of(histories);
        ColumnSpec from =
                RowFilters.recording(ExpandedColumns.namingMarked(table.spec()), histories.scheme(), histories.stays());
        return table.with(table.column(FROM).withSpec(from));
    }

    /**
     * Describes an expanded table that has lost its properties or never had them, such as one from a CSV file. What is
     * null or unspecified stays as it is. States that are all numbers, and not the scheme's names, count from 1 in the
     * scheme's order, as in mstate.
     */
    public static Table describe(Table expanded, @Nullable Scheme scheme, @Nullable String cohort, TimeUnit unit) {
        check(expanded.spec());
        Table described = scheme == null ? expanded : withStateNames(expanded, scheme);
        Column from = described.column(FROM);
        described = described.with(
                from.withSpec(ExpandedColumns.describing(from.spec(), scheme, TimeScale.plural(unit, false))));
        if (cohort == null) {
            return described;
        }
        String name = covariates(expanded.spec()).require(cohort, "the cohort").name();
        for (ColumnSpec column : covariates(expanded.spec()).columns()) {
            described = described.with(described.column(column.name()).withSpec(ExpandedColumns.marked(column, name)));
        }
        return described;
    }

    /** Throws what {@link Histories#of} would, as far as that shows without rows. */
    public static void check(TableSpec expanded) {
        for (String name : List.of(ID, FROM, TO, ENTRY, EXIT, STATUS)) {
            ColumnSpec column = ExpandedColumns.find(expanded, name)
                    .orElseThrow(() -> new SojournException("This is not an expanded table: it has no column \"" + name
                            + "\". Pass the patients through the Multistate Expander first. A table from mstate needs"
                            + " the columns id, from, to, Tstart, Tstop and status."));
            if ((name.equals(ENTRY) || name.equals(EXIT)) && !column.type().isNumeric()) {
                throw new SojournException("Column \"" + column.name() + "\" of the expanded table must hold numbers."
                        + " Convert it, or pass the stays through the Multistate Expander.");
            }
        }
        FlagColumn.checkType(expanded.require(STATUS, "the status"));
        scheme(expanded);
    }

    /** The scheme, if the table describes it. Otherwise {@link Histories#of} infers it from the rows. */
    public static Optional<Scheme> scheme(TableSpec expanded) {
        Map<String, String> description = ExpandedColumns.description(expanded);
        String states = description.get(ExpandedColumns.STATES);
        String transitions = description.get(ExpandedColumns.TRANSITIONS);
        if (states == null || transitions == null) {
            return Optional.empty();
        }
        List<String> names = List.of(states.split(ExpandedColumns.STATE_SEPARATOR, -1));
        try {
            return Optional.of(Scheme.of(
                    names,
                    Stream.of(transitions.split(",", -1))
                            .map(pair -> pair.split("-", -1))
                            .map(ends -> new Transition(
                                    names.get(Integer.parseInt(ends[0])), names.get(Integer.parseInt(ends[1]))))
                            .toList()));
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new SojournException(
                    "The expanded table's description of its scheme is damaged. Run the Multistate Expander again.", e);
        }
    }

    /** The name of the cohort column, if the table marks one. */
    public static Optional<String> cohort(TableSpec expanded) {
        return ExpandedColumns.withMark(expanded, ExpandedColumns.COHORT);
    }

    /** The name of the column that links one person's admissions, if the table marks one. */
    public static Optional<String> person(TableSpec expanded) {
        return ExpandedColumns.withMark(expanded, ExpandedColumns.PERSON);
    }

    /** A column of an expanded table, marked as the one that links a person's admissions. */
    public static Column asPerson(Column column) {
        return column.withSpec(column.spec().withProperty(ExpandedColumns.PERSON, "true"));
    }

    /** The name of the column with the origins' calendar times. One that has lost its mark is known by its name, and may have become dates or text. */
    public static Optional<String> origins(TableSpec expanded) {
        return expanded.columns().stream()
                .filter(ExpandedColumns::isOrigins)
                .findFirst()
                .or(() -> expanded.find(ORIGIN_TIME))
                .filter(column -> column.type().isTemporal() || column.type() == ColumnType.TEXT)
                .map(ColumnSpec::name);
    }

    /** A plural such as "days", or the empty text. */
    public static String timeUnit(TableSpec expanded) {
        return ExpandedColumns.description(expanded).getOrDefault(ExpandedColumns.TIME_UNIT, "");
    }

    /** The columns that can be covariates, the cohort among them. */
    public static TableSpec covariates(TableSpec expanded) {
        Set<String> fixed = new HashSet<>();
        ExpandedColumns.RESERVED.forEach(
                name -> ExpandedColumns.find(expanded, name).ifPresent(column -> fixed.add(column.name())));
        person(expanded).ifPresent(fixed::add);
        expanded.columns().stream().filter(ExpandedColumns::isOrigins).forEach(column -> fixed.add(column.name()));
        if (expanded.find(ENTRY).isEmpty()) {
            // The length of the stay, which mstate adds, is an outcome.
            expanded.find("time").ifPresent(column -> fixed.add(column.name()));
        }
        return new TableSpec(expanded.columns().stream()
                .filter(column -> !fixed.contains(column.name()) && !ExpandedColumns.isReserved(column.name()))
                .map(ExpandedColumns::undescribed)
                .toList());
    }

    private static Table withStateNames(Table expanded, Scheme scheme) {
        List<StateColumn> ends = List.of(StateColumn.of(expanded.column(FROM)), StateColumn.of(expanded.column(TO)));
        List<String> numbers = IntStream.rangeClosed(1, scheme.states().size())
                .mapToObj(Integer::toString)
                .toList();
        List<String> values = StateColumn.names(ends, StateCodes.NONE);
        if (!numbers.containsAll(values) || values.stream().anyMatch(value -> scheme.state(value) >= 0)) {
            return expanded;
        }
        Table named = expanded;
        for (StateColumn end : ends) {
            int[] states = new int[expanded.rowCount()];
            Arrays.setAll(states, end.to(numbers, StateCodes.NONE, expanded.column(ID)::text, "")::state);
            named = named.with(Column.ofCodes(end.column.name(), states, scheme.states()));
        }
        return named;
    }
}
